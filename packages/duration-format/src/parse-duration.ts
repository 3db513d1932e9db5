/** ISO 8601 durations: https://tc39.es/proposal-temporal/#sec-temporal-parsetemporaldurationstring */
import { asciiUppercase, isDigitCode } from '../../core/src/es5/ascii.ts';
import { map } from '../../core/src/es5/lists.ts';
import { invalidOption } from '../../core/src/es5/options.ts';
import { DAYS, HOURS, NANOSECONDS, type Duration } from './units.ts';

/** The letters of the units from years to seconds. */
const DESIGNATORS = 'YMWDHMS';
/** For the units from hours to nanoseconds. */
const NANOSECONDS_IN_UNIT = [3.6e12, 6e10, 1e9, 1e6, 1e3, 1];
const FRACTION_ZEROS = '000000000';

function skipDigits(text: string, start: number): number {
  let end = start;
  while (isDigitCode(text.charCodeAt(end))) end++;
  return end;
}

/** Spreads a fraction of `unit` over the smaller units. */
function spreadFraction(counts: number[], unit: number, digits: string): void {
  const billionths = Number(digits + FRACTION_ZEROS.slice(digits.length));
  let nanoseconds = billionths * (NANOSECONDS_IN_UNIT[unit - HOURS] / 1e9);
  for (let smaller = unit + 1; smaller <= NANOSECONDS; smaller++) {
    const size = NANOSECONDS_IN_UNIT[smaller - HOURS];
    counts[smaller] = Math.floor(nanoseconds / size);
    nanoseconds %= size;
  }
}

/** Reads the date or the time into `counts`: units in order from `first` to `last`. False if it is malformed. */
function parseUnits(text: string, first: number, last: number, counts: number[]): boolean {
  let position = 0;
  let nextUnit = first;
  while (position < text.length) {
    const integerEnd = skipDigits(text, position);
    const mark = text.charAt(integerEnd);
    const end = mark === '.' || mark === ',' ? skipDigits(text, integerEnd + 1) : integerEnd;
    const unit = end < text.length ? DESIGNATORS.indexOf(text.charAt(end), nextUnit) : -1;
    if (integerEnd === position || unit < 0 || unit > last) return false;
    counts[unit] = Number(text.slice(position, integerEnd));
    if (end > integerEnd) {
      const fraction = text.slice(integerEnd + 1, end);
      const isLastOfTime = unit >= HOURS && end + 1 === text.length;
      if (!isLastOfTime || fraction === '' || fraction.length > FRACTION_ZEROS.length) return false;
      spreadFraction(counts, unit, fraction);
    }
    position = end + 1;
    nextUnit = unit + 1;
  }
  return true;
}

/** Reads what follows the "P". */
function parseBody(body: string, counts: number[]): boolean {
  const timeMark = body.indexOf('T');
  if (timeMark < 0) return body !== '' && parseUnits(body, 0, DAYS, counts);
  const time = body.slice(timeMark + 1);
  return (
    time !== '' && parseUnits(body.slice(0, timeMark), 0, DAYS, counts) && parseUnits(time, HOURS, NANOSECONDS, counts)
  );
}

/** The result is not yet known to be in range. */
export function parseDuration(source: string): Duration {
  const text = asciiUppercase(source);
  const sign = text.charAt(0);
  const start = sign === '-' || sign === '+' ? 1 : 0;
  const counts = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  if (text.charAt(start) !== 'P' || !parseBody(text.slice(start + 1), counts)) {
    throw invalidOption('duration', source, 'an ISO 8601 duration such as "P1DT2H30M", or an object');
  }
  return sign === '-' ? map(counts, (count) => 0 - count) : counts;
}
