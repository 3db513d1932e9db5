import { root } from '../../../data/embedded/date-time-format.ts';
import { lookUp } from '../../core/src/data/locale-data.ts';
import { reportMissingData } from '../../core/src/data/missing-data.ts';
import { contains } from '../../core/src/es5/lists.ts';
import { numberingSystemKey } from '../../core/src/locales/numbering-systems.ts';
import { defineService, type ExtensionKey } from '../../core/src/locales/service.ts';
import { CALENDAR_IDS, findCalendar, type Calendar } from './calendars/index.ts';
import { HOUR_CYCLES } from './settings.ts';

/** The Hijri calendars that rest on sightings of the moon get the tabular one that follows its phases best. */
export function findAvailableCalendar(type: string): Calendar | undefined {
  const id = type === 'islamic' || type === 'islamic-rgsa' ? 'islamic-tbla' : type;
  const calendar = findCalendar(id);
  if (!calendar && contains(CALENDAR_IDS, id)) reportMissingData('calendar', id, 'DateTimeFormat');
  return calendar;
}

const calendarKey: ExtensionKey = {
  key: 'ca',
  getDefault: (data) => findAvailableCalendar(lookUp(data, 'locale', 'ca')!)?.id ?? 'gregory',
  supports: (value) => findAvailableCalendar(value) !== undefined,
};

const hourCycleKey: ExtensionKey = {
  key: 'hc',
  getDefault: () => null,
  supports: (value) => contains(HOUR_CYCLES, value),
};

export const dateTimeFormatService = defineService('DateTimeFormat', 'date-time-format', root, [
  calendarKey,
  hourCycleKey,
  numberingSystemKey,
]);
