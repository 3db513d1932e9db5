/** Exact sums of a duration's time units, in doubles. */
import { createDecimal, type Decimal } from '../../decimal/src/decimal.ts';
import { DAYS, NANOSECONDS, SECONDS, type Duration } from './units.ts';

export const MAX_SAFE_INTEGER = 9007199254740991;

/** A magnitude. The seconds are exact up to `MAX_SAFE_INTEGER`, and above it if their true value is. */
export interface TimeSpan {
  readonly seconds: number;
  readonly nanoseconds: number;
}

/** For the units from days to seconds. */
const SECONDS_IN_UNIT = [86400, 3600, 60, 1];
/** For the units from seconds to nanoseconds. */
const UNITS_IN_SECOND = [1, 1e3, 1e6, 1e9];
const BILLION = 1e9;

/** Below 2^53, and so far above 1 that the rounding of a subtraction cannot change a count of these. */
const CHUNK = 1e15;

/** The whole seconds in a count that may be beyond 2^53. A remainder of doubles is always exact. */
function wholeSeconds(count: number, unitsInSecond: number): number {
  const rest = count % CHUNK;
  const chunks = Math.round((count - rest) / CHUNK);
  return chunks * (CHUNK / unitsInSecond) + (rest - (rest % unitsInSecond)) / unitsInSecond;
}

/** The sum of the magnitudes of the units from `first` to `last`, which are days or smaller. */
export function sumUnits(duration: Duration, first: number, last: number): TimeSpan {
  let seconds = 0;
  let nanoseconds = 0;
  for (let index = first; index <= last; index++) {
    const count = duration[index] < 0 ? -duration[index] : duration[index];
    if (count === 0) continue;
    if (index <= SECONDS) {
      seconds += count * SECONDS_IN_UNIT[index - DAYS];
    } else {
      const unitsInSecond = UNITS_IN_SECOND[index - SECONDS];
      seconds += wholeSeconds(count, unitsInSecond);
      nanoseconds += (count % unitsInSecond) * (BILLION / unitsInSecond);
    }
  }
  return { seconds: seconds + Math.floor(nanoseconds / BILLION), nanoseconds: nanoseconds % BILLION };
}

/** `span` as a count of `unit`, which is seconds or smaller. */
export function spanToDecimal(span: TimeSpan, unit: number, isNegative: boolean): Decimal {
  const digits = `${span.seconds}${`${BILLION + span.nanoseconds}`.slice(1)}`;
  return createDecimal(isNegative, digits, digits.length - 3 * (NANOSECONDS - unit));
}
