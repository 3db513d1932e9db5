/** The encoder for packages/date-time-format/src/time-zones/history.ts. */
import { isDeepStrictEqual } from 'node:util';
import { modulo } from '../../../date-time-format/src/calendars/date.ts';
import { firstOfMarch, isoYearOf } from '../../../date-time-format/src/calendars/gregorian.ts';
import {
  dayOfRule,
  FIRST_DAY,
  QUARTER_HOUR,
  type Change,
  type Clock,
  type YearlyRule,
} from '../../../date-time-format/src/time-zones/history.ts';
import { MS_PER_DAY } from '../../../date-time-format/src/time-zones/offsets.ts';
import { encodeVarints } from '../varints.ts';

export interface Period extends Clock {
  readonly start: number;
}

/** A transition, by the clock before it. */
interface Transition {
  day: number;
  change: Change;
}

/** Periods are listed until the end of this year, which like all years here starts on 1 March. */
export const LAST_YEAR = 2499;
export const END_OF_PERIODS = firstOfMarch(LAST_YEAR + 1) * MS_PER_DAY;
/** A zone that still has transitions after this year has them for ever. */
const ENDLESS_AFTER = 2400;
/** Enough years to see a rule fall on each of its seven days. */
const SAMPLE_YEARS = 40;

function toTransitions(periods: readonly Period[]): Transition[] {
  let day = FIRST_DAY;
  return periods.slice(1).map(({ start, offset, isDaylight }, before) => {
    const wallTime = start + periods[before].offset;
    // Days cannot count down, as the calendar does where the clocks have just gone back past midnight.
    day = Math.max(day, Math.floor(wallTime / MS_PER_DAY));
    return { day, change: { timeOfDay: wallTime - day * MS_PER_DAY, offset, isDaylight } };
  });
}

function yearOf(day: number): number {
  const year = isoYearOf(day);
  return day < firstOfMarch(year) ? year - 1 : year;
}

/** The rule of every second transition, counted back from the one at `last`. */
function inferRule(transitions: readonly Transition[], last: number): YearlyRule {
  const days = Array.from({ length: SAMPLE_YEARS }, (_, years) => transitions[last - 2 * years].day);
  const earliestDay = Math.min(...days.map((day) => day - firstOfMarch(yearOf(day))));
  return { change: transitions[last].change, earliestDay, weekday: modulo(days[0], 7) };
}

/** Splits off the years at the end that two rules account for. Transitions on a fixed date fit none, and stay listed. */
function findRules(transitions: Transition[]): { listed: Transition[]; rules: YearlyRule[]; firstRuleYear: number } {
  const lastYear = yearOf(transitions.at(-1)?.day ?? 0);
  const withoutRules = { listed: transitions, rules: [], firstRuleYear: 0 };
  if (lastYear < ENDLESS_AFTER || transitions.length < 2 * SAMPLE_YEARS) return withoutRules;
  const rules = [inferRule(transitions, transitions.length - 2), inferRule(transitions, transitions.length - 1)];
  const predict = (year: number): Transition[] =>
    rules.map((rule) => ({ day: dayOfRule(rule, year), change: rule.change }));
  // A rule's time of day is read on the other rule's clock, which must be in force before its first turn too.
  const followsRules = (year: number, end: number): boolean =>
    isDeepStrictEqual(transitions.slice(end - 2, end), predict(year)) &&
    transitions[end - 3]?.change.offset === rules[1].change.offset;

  let firstRuleYear = lastYear + 1;
  let end = transitions.length;
  for (; followsRules(firstRuleYear - 1, end); end -= 2) firstRuleYear--;
  return firstRuleYear > ENDLESS_AFTER ? withoutRules : { listed: transitions.slice(0, end), rules, firstRuleYear };
}

function encodeDuration(duration: number): number {
  const size = Math.abs(duration);
  const magnitude = size % QUARTER_HOUR === 0 ? (size / QUARTER_HOUR) * 4 : (size / 1000) * 4 + 2;
  return magnitude + (duration < 0 ? 1 : 0);
}

function encodeChange({ timeOfDay, offset, isDaylight }: Change): number[] {
  return [encodeDuration(timeOfDay), encodeDuration(offset), Number(isDaylight)];
}

export function encodeHistory(periods: readonly Period[]): string {
  const { listed, rules, firstRuleYear } = findRules(toTransitions(periods));
  // Numbering the latest changes first gives zones with a common recent past the same text, which compresses.
  const used = [...listed, ...rules].reverse().map(({ change }) => change);
  const changes = [...new Map(used.map((change) => [JSON.stringify(change), change])).values()];
  const indexOf = (change: Change): number => changes.findIndex((other) => isDeepStrictEqual(other, change));
  return encodeVarints([
    encodeDuration(periods[0].offset),
    changes.length,
    ...changes.flatMap(encodeChange),
    rules.length,
    ...rules.flatMap((rule) => [indexOf(rule.change), rule.earliestDay, rule.weekday]),
    ...(rules.length > 0 ? [firstRuleYear] : []),
    ...listed.flatMap(({ change, day }, index) => [indexOf(change), day - (listed[index - 1]?.day ?? FIRST_DAY)]),
  ]);
}
