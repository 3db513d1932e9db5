/** From an argument to its plan and local time: https://tc39.es/proposal-temporal/#sec-temporal-handledatetimevalue */
import { isObject, toNumber } from '../../../core/src/es5/conversions.ts';
import { writeLayout } from '../fields/layout.ts';
import { toLocalTime, type LocalTime } from '../fields/local-time.ts';
import type { DateTimeFormatSlots } from '../initialize.ts';
import { ANY_LETTERS, getPlan, type Plan, type Purpose } from '../plan.ts';
import { UTC, type TimeZone } from '../time-zones/index.ts';
import { withOffsets } from '../time-zones/zone.ts';
import { readTemporalObject, type TemporalValue } from './temporal.ts';

export type Formattable = number | TemporalValue;

export interface Moment {
  readonly plan: Plan;
  readonly time: LocalTime;
}

/** What the constructor formats a time value as. */
export const TIME_VALUE: Purpose = { name: 'DateTimeFormat', required: ANY_LETTERS, defaults: 'yMd', relevant: '' };

const MAX_TIME_VALUE = 8.64e15;

const { now } = Date;
const datePrototype = Date.prototype;
const { isPrototypeOf } = Object.prototype;

/** https://tc39.es/proposal-temporal/#sec-todatetimeformattable, with the present for no value. */
export function toDateTimeFormattable(value: unknown): Formattable {
  if (typeof value === 'number') return value;
  if (value === undefined) return now();
  const mayBeTemporal = isObject(value) && !isPrototypeOf.call(datePrototype, value);
  return (mayBeTemporal && readTemporalObject(value)) || toNumber(value);
}

/** https://tc39.es/ecma262/#sec-timeclip, throwing where that gives NaN. */
export function timeClip(time: number): number {
  if (time >= -MAX_TIME_VALUE && time <= MAX_TIME_VALUE) return time - (time % 1);
  throw new RangeError(`Invalid time value: ${time}. Expected a valid Date, or milliseconds from -8.64e15 to 8.64e15`);
}

export function formatTimeValue(plan: Plan, timeZone: TimeZone, time: number): string {
  return writeLayout(plan.layout, toLocalTime(timeClip(time), plan.context.calendar, timeZone));
}

/** An ISO year-month or month-day has no counterpart in another calendar; a whole date has. */
function checkCalendar({ type, calendar }: TemporalValue, expected: string): void {
  if (calendar === undefined || calendar === expected) return;
  if (calendar === 'iso8601' && type.name !== 'PlainYearMonth' && type.name !== 'PlainMonthDay') return;
  throw new RangeError(
    `Cannot format a ${type.name} of the calendar "${calendar}" in the calendar "${expected}". ` +
      `Pass the option calendar: "${calendar}"`,
  );
}

export function handleTemporalValue({ formatter, timeZone }: DateTimeFormatSlots, value: TemporalValue): Moment {
  const { calendar } = formatter.context;
  checkCalendar(value, calendar.id);
  const plan = getPlan(formatter, value.type);
  if (!plan) throw new TypeError(`The options name no field that a ${value.type.name} has. Add one, or give none`);
  const { offset } = value;
  // The engine of a ZonedDateTime may have other rules.
  const zone = offset === undefined ? timeZone : withOffsets(timeZone, timeZone.id, () => offset);
  return { plan, time: toLocalTime(value.epochMs, calendar, value.type.relevant ? UTC : zone) };
}

export function handleDateTimeValue(slots: DateTimeFormatSlots, value: Formattable): Moment {
  if (typeof value === 'number') {
    const plan = getPlan(slots.formatter, TIME_VALUE)!;
    return { plan, time: toLocalTime(timeClip(value), plan.context.calendar, slots.timeZone) };
  }
  if (value.timeZone === undefined) return handleTemporalValue(slots, value);
  throw new TypeError('DateTimeFormat does not take a ZonedDateTime. Use its toLocaleString() or toInstant()');
}

/** The two ends of a range: the first steps of https://tc39.es/proposal-temporal/#sec-partitiondatetimerangepattern */
export function handleRange(slots: DateTimeFormatSlots, start: unknown, end: unknown): [Moment, Moment] {
  if (start === undefined || end === undefined) {
    throw new TypeError(`A range needs two dates, but its ${start === undefined ? 'start' : 'end'} is undefined`);
  }
  const x = toDateTimeFormattable(start);
  const y = toDateTimeFormattable(end);
  const xType = typeof x === 'number' ? 'Date' : x.type.name;
  const yType = typeof y === 'number' ? 'Date' : y.type.name;
  if (xType !== yType) throw new TypeError(`The ends of a range must be of one type, not ${xType} and ${yType}`);
  return [handleDateTimeValue(slots, x), handleDateTimeValue(slots, y)];
}
