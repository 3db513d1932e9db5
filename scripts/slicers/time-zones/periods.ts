/**
 * Each zone's periods. The offsets and transitions are moment-timezone's. It does not say which periods are
 * daylight time, so that comes from the standard offsets of the package tzdata, and from CLDR.
 */
import { isDeepStrictEqual } from 'node:util';
import moment from 'moment-timezone';
import type { Period } from '../../../packages/cli/src/tzdata/encode-history.ts';
import { MS_PER_DAY } from '../../../packages/date-time-format/src/time-zones/offsets.ts';
import { readJson } from '../../lib/sources.ts';
import type { Zone } from './identifiers.ts';
import { findUse, listMetazoneUses } from './metazones.ts';

/** Minutes west of Greenwich, rules, abbreviation, and the local time at which the line ends. */
type ZoneLine = [string, string, string, string | null];

const zoneLines: Record<string, ZoneLine[] | string> = readJson('tzdata/timezone-data.json').zones;

export const RELEASE = moment.tz.dataVersion;
export const IANA_NAMES: readonly string[] = moment.tz.names();

/** Both sources count minutes west, with fractions that stand for whole seconds. */
function toOffset(minutesWest: number): number {
  return 0 - Math.round(minutesWest * 60) * 1000;
}

function linesOf(name: string): ZoneLine[] {
  const lines = zoneLines[name];
  return typeof lines === 'string' ? linesOf(lines) : lines;
}

/**
 * tzdata garbles the date on which a line ends: a bare year or month becomes its last day, and "lastSun" or
 * "Sun>=1" becomes the first. These are the dates that it may mean, the likeliest first.
 */
function possibleEnds(until: number): number[] {
  const date = new Date(until);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
  if (date.getUTCDate() === 1) {
    const daysInMonth = Array.from({ length: 31 }, (_, days) => until + days * MS_PER_DAY);
    const sundays = daysInMonth.filter(
      (day) => new Date(day).getUTCDay() === 0 && new Date(day).getUTCMonth() === month,
    );
    return [sundays.at(-1)!, sundays[0], until];
  }
  if (until + MS_PER_DAY !== Date.UTC(year, month + 1)) return [until];
  return month === 11 ? [Date.UTC(year), Date.UTC(year, month), until] : [Date.UTC(year, month), until];
}

/** When a line ends in UTC: at the known event that it names, if there is one. */
function findEnd(until: number, source: moment.MomentZone, events: readonly number[]): number {
  const ends = possibleEnds(until).map((local) => local - toOffset(source.parse(local - 1)));
  const matches = ends.map((end) => events.find((time) => Math.abs(time - end) < MS_PER_DAY));
  return matches.find((time) => time !== undefined) ?? ends[0];
}

export function haveSameOffsets(name: string, otherName: string): boolean {
  const [one, other] = [moment.tz.zone(name)!, moment.tz.zone(otherName)!];
  return isDeepStrictEqual([one.untils, one.offsets], [other.untils, other.offsets]);
}

export function listPeriods(zone: Zone): Period[] {
  const source = moment.tz.zone(zone.id)!;
  const uses = listMetazoneUses(zone);
  const events = [...source.untils, ...uses.map((use) => use.to)];
  const lines = linesOf(zone.id).map(([minutesWest, , , until]) => ({
    standardOffset: toOffset(Number(minutesWest)),
    end: until === null ? Infinity : findEnd(Number(until), source, events),
  }));
  const times = [-Infinity, ...events, ...lines.map((line) => line.end)].filter((time) => time < Infinity);

  const periods: Period[] = [];
  for (const start of [...new Set(times)].sort((a, b) => a - b)) {
    const offset = toOffset(source.utcOffset(Math.max(start, -8.64e15)));
    const { standardOffset } = lines.find((line) => start < line.end)!;
    const daylightOffset = findUse(uses, start)?.daylightOffset;
    const isDaylight = daylightOffset === undefined ? offset > standardOffset : offset === daylightOffset;
    const last = periods.at(-1);
    if (offset !== last?.offset || isDaylight !== last.isDaylight) periods.push({ start, offset, isDaylight });
  }
  return periods;
}
