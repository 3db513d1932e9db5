/** The `intl402` command. */
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { createBundle, type List } from './bundle.ts';

function parseList(text: string): List {
  if (text === 'all') return text;
  return text === 'none' ? [] : text.split(',');
}

const { values } = parseArgs({
  allowPositionals: true,
  options: {
    locales: { type: 'string', default: 'en' },
    features: { type: 'string', default: 'all' },
    'time-zones': { type: 'string', default: 'all' },
    calendars: { type: 'string', default: 'none' },
    collations: { type: 'string', default: 'none' },
    dictionaries: { type: 'string', default: 'none' },
    force: { type: 'boolean', default: false },
    out: { type: 'string', default: 'intl402.js' },
  },
});
const script = createBundle(fileURLToPath(new URL('..', import.meta.url)), {
  locales: parseList(values.locales),
  features: parseList(values.features),
  'time-zones': parseList(values['time-zones']),
  calendars: parseList(values.calendars),
  collations: parseList(values.collations),
  dictionaries: parseList(values.dictionaries),
  force: values.force,
});
writeFileSync(values.out, script);
