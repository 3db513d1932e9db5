/** Reading a TZif file: https://www.rfc-editor.org/rfc/rfc9636. A RangeError says what is wrong with one. */
import { FIRST_DAY, type Clock } from '../../../date-time-format/src/time-zones/history.ts';
import { MS_PER_DAY, MS_PER_HOUR } from '../../../date-time-format/src/time-zones/offsets.ts';
import { followClosingRule } from './closing-rule.ts';
import { END_OF_PERIODS, type Period } from './encode-history.ts';

const HEADER_SIZE = 44;
const TYPE_SIZE = 6;
const MAX_OFFSET = 26 * MS_PER_HOUR;

/** The data format holds no earlier transition. Some writers put one at the beginning of time. */
const EARLIEST = (FIRST_DAY + 2) * MS_PER_DAY;

/** A header with its data. */
interface Block {
  readonly periods: Period[];
  readonly end: number;
}

export function isTzif(bytes: Buffer, start = 0): boolean {
  return bytes.toString('latin1', start, start + 4) === 'TZif';
}

function check(holds: boolean, otherwise: string): void {
  if (!holds) throw new RangeError(otherwise);
}

function readClock(bytes: Buffer, position: number): Clock {
  const offset = bytes.readInt32BE(position) * 1000;
  check(Math.abs(offset) < MAX_OFFSET, `it has an offset of ${offset / 1000} seconds`);
  check(bytes[position + 4] <= 1, 'it has a flag for daylight time that is neither 0 nor 1');
  return { offset, isDaylight: bytes[position + 4] === 1 };
}

function readBlock(bytes: Buffer, start: number, timeSize: 4 | 8): Block {
  check(bytes.length >= start + HEADER_SIZE, 'it is cut short');
  check(isTzif(bytes, start), 'its second header is missing');
  const [utCount, standardCount, leapCount, timeCount, typeCount, letterCount] = Array.from({ length: 6 }, (_, index) =>
    bytes.readUInt32BE(start + 20 + 4 * index),
  );
  const times = start + HEADER_SIZE;
  const indices = times + timeCount * timeSize;
  const types = indices + timeCount;
  const end = types + typeCount * TYPE_SIZE + letterCount + leapCount * (timeSize + 4) + standardCount + utCount;
  check(bytes.length >= end, 'it is cut short');
  check(leapCount === 0, 'it counts leap seconds, which JavaScript does not. Use zones that zic built without -L');
  check(typeCount > 0, 'it has no type of local time');

  const clocks = Array.from({ length: typeCount }, (_, index) => readClock(bytes, types + index * TYPE_SIZE));
  const periods = [{ start: -Infinity, ...clocks[0] }];
  for (let index = 0; index < timeCount; index++) {
    const position = times + index * timeSize;
    const time = 1000 * (timeSize === 4 ? bytes.readInt32BE(position) : Number(bytes.readBigInt64BE(position)));
    check(time > periods[index].start, 'its transitions are out of order');
    check(bytes[indices + index] < typeCount, 'a transition names a type of local time that it does not have');
    periods.push({ start: time, ...clocks[bytes[indices + index]] });
  }
  return { periods, end };
}

/** The rule holds from the last transition on. */
function withClosingRule({ periods, end }: Block, bytes: Buffer): Period[] {
  const rule = /^\n(.*)\n/.exec(bytes.toString('latin1', end))?.[1];
  check(rule !== undefined, 'it is cut short, or its closing rule is not on a line of its own');
  const { start } = periods.at(-1)!;
  if (!rule || start >= END_OF_PERIODS) return periods;
  return [...periods.slice(0, -1), ...followClosingRule(rule, Math.max(start, EARLIEST))];
}

/** Where a file takes winter for a negative daylight time, as in Ireland, CLDR's names have it the usual way round. */
function withPositiveDaylight(period: Period, index: number, periods: readonly Period[]): Period {
  const other = periods[index + 1] ?? periods[index - 1] ?? period;
  const isOpposite = period.isDaylight !== other.isDaylight && period.offset !== other.offset;
  return isOpposite ? { ...period, isDaylight: period.offset > other.offset } : period;
}

/** The periods until `END_OF_PERIODS`. Neighbours may have the same clock. */
export function readTzif(bytes: Buffer): Period[] {
  check(isTzif(bytes), bytes.length === 0 ? 'it is empty' : 'it is no TZif file');
  const first = readBlock(bytes, 0, 4);
  const version = bytes.toString('latin1', 4, 5);
  check('\u000023456789'.includes(version), `it has the unknown version ${JSON.stringify(version)}`);
  const all = version === '\0' ? first.periods : withClosingRule(readBlock(bytes, first.end, 8), bytes);
  const periods = all.map(withPositiveDaylight);
  return [
    { ...periods.findLast(({ start }) => start <= EARLIEST)!, start: -Infinity },
    ...periods.filter(({ start }) => start > EARLIEST && start < END_OF_PERIODS),
  ];
}
