import { root } from '../../../data/embedded/date-time-format.ts';
import { lookUp, type LocaleData } from '../../core/src/data/locale-data.ts';
import { reportMissingData } from '../../core/src/data/missing-data.ts';
import { contains } from '../../core/src/es5/lists.ts';
import { withKeys, type ExtensionKey } from '../../core/src/locales/extension-keys.ts';
import { numberingSystemKey } from '../../core/src/locales/numbering-systems.ts';
import { defineService } from '../../core/src/locales/service.ts';
import { CALENDAR_IDS, findCalendar, type Calendar } from './calendars/index.ts';
import { lacksNames } from './data/trimmed.ts';
import { HOUR_CYCLES } from './settings.ts';

/** The Hijri calendars that rest on sightings of the moon get the tabular one that follows its phases best. */
export function findAvailableCalendar(type: string): Calendar | undefined {
  const id = type === 'islamic' || type === 'islamic-rgsa' ? 'islamic-tbla' : type;
  const calendar = findCalendar(id);
  if (!calendar && contains(CALENDAR_IDS, id)) reportMissingData('calendar', id, 'DateTimeFormat');
  return calendar;
}

/** The id of the calendar, if it is loaded and the locale has its names. */
function findCalendarFor(type: string, data: LocaleData): string | undefined {
  const id = findAvailableCalendar(type)?.id;
  if (!id || !lacksNames(data.id, id)) return id;
  reportMissingData('calendar', id, 'DateTimeFormat', `date-time-format/locale-data/${data.id}`);
  return undefined;
}

const calendarKey: ExtensionKey = {
  key: 'ca',
  getDefault: (data) => findCalendarFor(lookUp(data, 'locale', 'ca')!, data) ?? 'gregory',
  supports: (value, data) => findCalendarFor(value, data) !== undefined,
};

const hourCycleKey: ExtensionKey = {
  key: 'hc',
  getDefault: () => null,
  supports: (value) => contains(HOUR_CYCLES, value),
};

export const dateTimeFormatService = defineService(
  'DateTimeFormat',
  'date-time-format',
  root,
  withKeys([calendarKey, hourCycleKey, numberingSystemKey]),
);
