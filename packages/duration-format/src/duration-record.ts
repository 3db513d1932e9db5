/** From the argument of `format` to a Duration Record. */
import { describe, isObject, toNumber } from '../../core/src/es5/conversions.ts';
import { invalidOption } from '../../core/src/es5/options.ts';
import { MAX_SAFE_INTEGER, sumUnits } from './arithmetic.ts';
import { parseDuration } from './parse-duration.ts';
import { inheritsFromTemporalDuration, readTemporalDuration } from './temporal.ts';
import type { DurationLike } from './types.ts';
import { DAYS, NANOSECONDS, UNITS, type Duration } from './units.ts';

const MAX_CALENDAR_UNITS = 4294967295;

/** https://tc39.es/ecma402/#sec-tointegerifintegral. Returns whether the field is present. */
function storeField(counts: number[], index: number, value: unknown): boolean {
  if (value === undefined) return false;
  const count = toNumber(value);
  if (count % 1 !== 0) throw invalidOption(`${UNITS[index]}s`, count, 'an integer');
  // Adding zero turns -0 into 0.
  counts[index] = count + 0;
  return true;
}

/** The fields are read in alphabetical order, each by name, which is faster than a loop. */
function readFields(input: DurationLike): Duration {
  const counts = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  let hasField = storeField(counts, 3, input.days);
  hasField = storeField(counts, 4, input.hours) || hasField;
  hasField = storeField(counts, 8, input.microseconds) || hasField;
  hasField = storeField(counts, 7, input.milliseconds) || hasField;
  hasField = storeField(counts, 5, input.minutes) || hasField;
  hasField = storeField(counts, 1, input.months) || hasField;
  hasField = storeField(counts, 9, input.nanoseconds) || hasField;
  hasField = storeField(counts, 6, input.seconds) || hasField;
  hasField = storeField(counts, 2, input.weeks) || hasField;
  hasField = storeField(counts, 0, input.years) || hasField;
  if (hasField) return counts;
  throw new TypeError('A duration needs at least one field, with a plural name such as "hours"');
}

/** https://tc39.es/ecma402/#sec-isvalidduration */
function validateDuration(duration: Duration): Duration {
  let previous = 0;
  for (let index = 0; index < duration.length; index++) {
    const count = duration[index];
    if (count === 0) continue;
    if (count * previous < 0) throw invalidOption(`${UNITS[index]}s`, count, 'the sign that the larger units have');
    if (index < DAYS && Math.abs(count) > MAX_CALENDAR_UNITS) {
      throw invalidOption(`${UNITS[index]}s`, count, 'a magnitude below 2^32');
    }
    previous = count;
  }
  if (sumUnits(duration, DAYS, NANOSECONDS).seconds <= MAX_SAFE_INTEGER) return duration;
  throw new RangeError('The duration is too long. Its days and smaller units must add up to less than 2^53 seconds');
}

/** https://tc39.es/ecma402/#sec-todurationrecord, with the strings and objects that Temporal adds. */
export function toDurationRecord(input: unknown): Duration {
  if (typeof input === 'string') return validateDuration(parseDuration(input));
  if (!isObject(input)) throw new TypeError(`A duration must be an object or a string, not ${describe(input)}`);
  const temporal = inheritsFromTemporalDuration(input) ? readTemporalDuration(input) : undefined;
  return temporal ?? validateDuration(readFields(input));
}
