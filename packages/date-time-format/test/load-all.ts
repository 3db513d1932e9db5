/** Registers every locale, calendar and zone. */
import { readFileSync } from 'node:fs';
import { LOCALES } from '../../../scripts/lib/locales.ts';
import { inRoot } from '../../../scripts/lib/paths.ts';
import { registerSlices } from '../../core/src/data/available.ts';
import type { Slice } from '../../core/src/data/slice.ts';
import { CALENDAR_IDS } from '../src/calendars/identifiers.ts';

const names = [
  ...LOCALES.map((locale) => `date-time-format/${locale}`),
  ...CALENDAR_IDS.map((id) => `calendars/${id}`),
  'time-zones/all',
];

registerSlices(names.map((name) => JSON.parse(readFileSync(inRoot('data', `${name}.json`), 'utf8')) as Slice));
