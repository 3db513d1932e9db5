/** The rows of https://tc39.es/ecma402/#table-durationformat */
import type { DurationFormatUnit } from './types.ts';

export const UNITS: readonly DurationFormatUnit[] = [
  'year',
  'month',
  'week',
  'day',
  'hour',
  'minute',
  'second',
  'millisecond',
  'microsecond',
  'nanosecond',
];

/** Indices into `UNITS`. */
export const DAYS = 3;
export const HOURS = 4;
export const MINUTES = 5;
export const SECONDS = 6;
export const NANOSECONDS = 9;

/** A Duration Record: an integer for each of `UNITS`. */
export type Duration = readonly number[];
