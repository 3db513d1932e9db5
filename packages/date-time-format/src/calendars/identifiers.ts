import { slice } from '../../../core/src/es5/lists.ts';

/** The calendar types that the Intl era and monthCode proposal requires, sorted. */
export const CALENDAR_IDS = [
  'buddhist',
  'chinese',
  'coptic',
  'dangi',
  'ethioaa',
  'ethiopic',
  'gregory',
  'hebrew',
  'indian',
  'islamic-civil',
  'islamic-tbla',
  'islamic-umalqura',
  'iso8601',
  'japanese',
  'persian',
  'roc',
] as const;

export type CalendarId = (typeof CALENDAR_IDS)[number];

/** https://tc39.es/ecma402/#sec-availablecalendars, whether loaded or not. */
export function availableCalendars(): string[] {
  return slice(CALENDAR_IDS);
}
