/** The calendars. Their arithmetic is here, and their tables are in the slices `calendars/<id>`. */
import { obtainSlice } from '../../../core/src/data/available.ts';
import { ownSection } from '../../../core/src/data/slice.ts';
import { contains } from '../../../core/src/es5/lists.ts';
import { createDictionary } from '../../../core/src/es5/records.ts';
import { createChineseConverter } from './chinese.ts';
import { toAmeteAlemDate, toCopticDate, toEthiopicDate } from './coptic.ts';
import type { DateConverter } from './date.ts';
import { createJapaneseConverter, toBuddhistDate, toRocDate } from './gregorian-eras.ts';
import { toIsoDate } from './gregorian.ts';
import { createHebrewConverter } from './hebrew.ts';
import { CALENDAR_IDS, type CalendarId } from './identifiers.ts';
import { toIndianDate } from './indian.ts';
import { createUmmAlQuraConverter, toAstronomicalHijriDate, toCivilHijriDate } from './islamic.ts';
import { createPersianConverter } from './persian.ts';

export type { CalendarDate } from './date.ts';
export { CALENDAR_IDS };

export interface Calendar {
  readonly id: string;
  readonly fromEpochDays: DateConverter;
}

const CONVERTERS: Readonly<Record<CalendarId, (table: string) => DateConverter>> = {
  buddhist: () => toBuddhistDate,
  chinese: createChineseConverter,
  coptic: () => toCopticDate,
  dangi: createChineseConverter,
  ethioaa: () => toAmeteAlemDate,
  ethiopic: () => toEthiopicDate,
  gregory: () => toIsoDate,
  hebrew: createHebrewConverter,
  indian: () => toIndianDate,
  'islamic-civil': () => toCivilHijriDate,
  'islamic-tbla': () => toAstronomicalHijriDate,
  'islamic-umalqura': createUmmAlQuraConverter,
  iso8601: () => toIsoDate,
  japanese: createJapaneseConverter,
  persian: createPersianConverter,
  roc: () => toRocDate,
};

const calendars = createDictionary<Calendar>();

/** The calendar of a canonical `id`, if it is loaded. gregory and iso8601 always are. */
export function findCalendar(id: string): Calendar | undefined {
  if (!contains(CALENDAR_IDS, id)) return undefined;
  if (calendars[id]) return calendars[id];
  const slice = obtainSlice('calendars', id);
  if (!slice && id !== 'gregory' && id !== 'iso8601') return undefined;
  const table = (slice && ownSection(slice.data, 'table')) ?? '';
  return (calendars[id] = { id, fromEpochDays: CONVERTERS[id](table) });
}
