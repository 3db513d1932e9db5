/**
 * A zone's offsets over time, as numbered periods between its transitions. It is stored as a list of varints:
 *
 * 1. The first offset.
 * 2. The number of changes, and each change: its time of day on the clock before it, the offset after it, and 1
 *    if that is daylight time.
 * 3. The number of yearly rules, 0 or 2, and each rule: its change, its earliest day counted from 1 March, and
 *    its weekday counted from Thursday. With rules, the year in which they take over follows.
 * 4. The listed transitions: each one's change, and its days from the one before, or from `FIRST_DAY`.
 *
 * The encoder is cli/src/tzdata/encode-history.ts.
 */
import { readVarint } from '../../../core/src/data/varints.ts';
import { findLastAtMost } from '../../../core/src/es5/binary-search.ts';
import { append } from '../../../core/src/es5/lists.ts';
import { modulo } from '../calendars/date.ts';
import { DAYS_IN_400_YEARS, firstOfMarch } from '../calendars/gregorian.ts';
import { MS_PER_DAY, MS_PER_MINUTE } from './offsets.ts';

export interface Clock {
  readonly offset: number;
  readonly isDaylight: boolean;
}

export interface Change extends Clock {
  readonly timeOfDay: number;
}

export interface YearlyRule {
  readonly change: Change;
  readonly earliestDay: number;
  readonly weekday: number;
}

export interface History {
  /** The start of each listed period. The first is -Infinity. */
  readonly starts: readonly number[];
  readonly clocks: readonly Clock[];
  /** They give the periods after the listed ones, in turn. */
  readonly rules: readonly YearlyRule[];
  readonly firstRuleYear: number;
}

/** 1 January 1800, before any transition. */
export const FIRST_DAY = -62091;
export const QUARTER_HOUR = 15 * MS_PER_MINUTE;

const MEAN_YEAR = (DAYS_IN_400_YEARS / 400) * MS_PER_DAY;
const FIRST_OF_MARCH_0 = /* @__PURE__ */ firstOfMarch(0) * MS_PER_DAY;

/** The lowest bit is the sign. The next is set where the rest counts seconds rather than quarter hours. */
function decodeDuration(integer: number): number {
  const size = (integer >> 2) * (integer & 2 ? 1000 : QUARTER_HOUR);
  return integer & 1 ? -size : size;
}

export function decodeHistory(encoded: string): History {
  const reader = { text: encoded, position: 0 };
  const next = (): number => readVarint(reader);

  const clocks: Clock[] = [{ offset: decodeDuration(next()), isDaylight: false }];
  const changes: Change[] = [];
  for (let count = next(); count > 0; count--) {
    append(changes, { timeOfDay: decodeDuration(next()), offset: decodeDuration(next()), isDaylight: next() === 1 });
  }
  const rules: YearlyRule[] = [];
  for (let count = next(); count > 0; count--) {
    append(rules, { change: changes[next()], earliestDay: next(), weekday: next() });
  }
  const firstRuleYear = rules.length > 0 ? next() : 0;

  const starts = [-Infinity];
  for (let day = FIRST_DAY; reader.position < encoded.length;) {
    const change = changes[next()];
    day += next();
    append(starts, day * MS_PER_DAY + change.timeOfDay - clocks[clocks.length - 1].offset);
    append(clocks, change);
  }
  return { starts, clocks, rules, firstRuleYear };
}

/** Every offset that an encoded history has, without the cost of decoding its transitions. */
export function listOffsets(encoded: string): number[] {
  const reader = { text: encoded, position: 0 };
  const offsets = [decodeDuration(readVarint(reader))];
  for (let count = readVarint(reader); count > 0; count--) {
    readVarint(reader);
    append(offsets, decodeDuration(readVarint(reader)));
    readVarint(reader);
  }
  return offsets;
}

export function createFixedHistory(offset: number): History {
  return { starts: [-Infinity], clocks: [{ offset, isDaylight: false }], rules: [], firstRuleYear: 0 };
}

export function dayOfRule(rule: YearlyRule, year: number): number {
  const earliest = firstOfMarch(year) + rule.earliestDay;
  return earliest + modulo(rule.weekday - earliest, 7);
}

/** Infinity for the period after the last. */
export function startOfPeriod(history: History, period: number): number {
  const { starts, rules } = history;
  const turn = period - starts.length;
  if (turn < 0) return starts[period];
  if (rules.length === 0) return Infinity;
  const rule = rules[turn & 1];
  const day = dayOfRule(rule, history.firstRuleYear + (turn >> 1));
  return day * MS_PER_DAY + rule.change.timeOfDay - rules[1 - (turn & 1)].change.offset;
}

export function clockOfPeriod(history: History, period: number): Clock {
  const turn = period - history.clocks.length;
  return turn < 0 ? history.clocks[period] : history.rules[turn & 1].change;
}

export function findPeriod(history: History, epochMs: number): number {
  const { starts } = history;
  // The rule years, from 1 March to 1 March within two days, each hold one turn of both rules.
  const years = Math.floor((epochMs - FIRST_OF_MARCH_0) / MEAN_YEAR) - history.firstRuleYear;
  if (history.rules.length === 0 || years < 0) return findLastAtMost(starts, epochMs);
  let period = starts.length + 2 * years + 1;
  while (epochMs < startOfPeriod(history, period)) period--;
  return period;
}

export function clockAt(history: History, epochMs: number): Clock {
  return clockOfPeriod(history, findPeriod(history, epochMs));
}
