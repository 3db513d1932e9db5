/** The TZ string at the end of a TZif file, such as "CET-1CEST,M3.5.0,M10.5.0/3": RFC 9636, section 3.3. */
import { modulo } from '../../../date-time-format/src/calendars/date.ts';
import type { Clock } from '../../../date-time-format/src/time-zones/history.ts';
import { MS_PER_DAY, MS_PER_HOUR } from '../../../date-time-format/src/time-zones/offsets.ts';
import { LAST_YEAR, type Period } from './encode-history.ts';

const NAME = '(?:[A-Za-z]+|<[A-Za-z0-9+-]+>)';
const DURATION = String.raw`[+-]?\d{1,3}(?::[0-5]?\d){0,2}`;
const TURN = String.raw`,(J?\d{1,3}|M(?:1[0-2]|[1-9])\.[1-5]\.[0-6])(?:/(${DURATION}))?`;
const RULE = new RegExp(`^${NAME}(${DURATION})(?:${NAME}(${DURATION})?${TURN}${TURN})?$`);

const MAX_OFFSET_HOURS = 25;
const MAX_TIME_HOURS = 168;

function parseDuration(text: string, maxHours: number): number {
  const [hours, minutes = 0, seconds = 0] = text.split(':').map((field) => Math.abs(Number(field)));
  if (hours >= maxHours) throw new RangeError(`its closing rule has the time ${text}, which is out of range`);
  const size = ((hours * 60 + minutes) * 60 + seconds) * 1000;
  return text.startsWith('-') ? 0 - size : size;
}

/** The string counts west of Greenwich. */
function parseOffset(text: string): number {
  return 0 - parseDuration(text, MAX_OFFSET_HOURS);
}

/** The midnight of a date in `year`, as if it were in UTC. */
function findDate(date: string, year: number): number {
  if (date.startsWith('M')) {
    const [month, week, weekday] = date.slice(1).split('.').map(Number);
    const earliest = week === 5 ? Date.UTC(year, month, -6) : Date.UTC(year, month - 1, 7 * week - 6);
    return earliest + modulo(weekday - new Date(earliest).getUTCDay(), 7) * MS_PER_DAY;
  }
  const day = Number(date.replace('J', ''));
  if (day > 365 || date === 'J0') throw new RangeError(`its closing rule has the day ${date}, which is out of range`);
  if (!date.startsWith('J')) return Date.UTC(year, 0, day + 1);
  // This count leaves out 29 February, so that 60 is always 1 March.
  return day < 60 ? Date.UTC(year, 0, day) : Date.UTC(year, 2, day - 59);
}

/** The periods that the rule gives from `start` on, with the file's own notion of daylight time. */
export function followClosingRule(text: string, start: number): Period[] {
  const match: (string | undefined)[] | null = RULE.exec(text);
  if (!match) throw new RangeError(`its closing rule ${JSON.stringify(text)} is no TZ string`);
  const [, standardText, daylightText, startDate, startTime, endDate, endTime] = match;
  const standard = { offset: parseOffset(standardText!), isDaylight: false };
  if (!startDate) return [{ start, ...standard }];
  const offset = daylightText ? parseOffset(daylightText) : standard.offset + MS_PER_HOUR;
  const daylight = { offset, isDaylight: true };

  // Daylight time that lasts all year starts again at the moment when it ends, so the later turn replaces the other.
  const turns = new Map<number, Clock>();
  const addTurn = (year: number, date: string, time = '2', before: Clock, after: Clock): unknown =>
    turns.set(findDate(date, year) + parseDuration(time, MAX_TIME_HOURS) - before.offset, after);
  for (let year = new Date(start).getUTCFullYear() - 2; year <= LAST_YEAR + 1; year++) {
    addTurn(year, startDate, startTime, standard, daylight);
    addTurn(year, endDate!, endTime, daylight, standard);
  }
  const periods = [...turns].sort(([a], [b]) => a - b).map(([time, clock]) => ({ start: time, ...clock }));
  const current = periods.findLastIndex((period) => period.start <= start);
  return [{ ...periods[current], start }, ...periods.slice(current + 1)];
}
