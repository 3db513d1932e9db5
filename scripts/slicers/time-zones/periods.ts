/**
 * Each zone's periods. The offsets and transitions are moment-timezone's. It does not say which periods are
 * daylight time, so that comes from the standard offsets of the package tzdata, and from CLDR.
 */
import moment from 'moment-timezone';
import type { Clock } from '../../../packages/date-time-format/src/time-zones/history.ts';
import { MS_PER_DAY } from '../../../packages/date-time-format/src/time-zones/offsets.ts';
import { readJson } from '../../lib/sources.ts';
import type { Zone } from './identifiers.ts';
import { findUse, listMetazoneUses } from './metazones.ts';

export interface Period extends Clock {
  readonly start: number;
}

/** Minutes west of Greenwich, rules, abbreviation, and the local time at which the line ends. */
type ZoneLine = [string, string, string, string | null];

const zoneLines: Record<string, ZoneLine[] | string> = readJson('tzdata/timezone-data.json').zones;

export const IANA_NAMES: readonly string[] = moment.tz.names();

/** Both sources count minutes west, with fractions that stand for whole seconds. */
function toOffset(minutesWest: number): number {
  return 0 - Math.round(minutesWest * 60) * 1000;
}

function linesOf(name: string): ZoneLine[] {
  const lines = zoneLines[name];
  return typeof lines === 'string' ? linesOf(lines) : lines;
}

/** tzdata reads a bare year as its last day, and a bare month likewise. These are the dates that it may mean. */
function possibleEnds(until: number): number[] {
  const date = new Date(until);
  if (until % MS_PER_DAY !== 0 || new Date(until + MS_PER_DAY).getUTCDate() !== 1) return [until];
  const firstOfMonth = Date.UTC(date.getUTCFullYear(), date.getUTCMonth());
  return date.getUTCMonth() === 11 ? [until, firstOfMonth, Date.UTC(date.getUTCFullYear())] : [until, firstOfMonth];
}

/** When a line ends in UTC: at the transition that it names, if there is one. */
function findEnd(until: number, source: moment.MomentZone): number {
  const ends = possibleEnds(until).map((local) => local - toOffset(source.parse(local - 1)));
  const transitions = ends.map((end) => source.untils.find((time) => Math.abs(time - end) < MS_PER_DAY));
  return transitions.find((time) => time !== undefined) ?? ends.at(-1)!;
}

export function listPeriods(zone: Zone): Period[] {
  const source = moment.tz.zone(zone.id)!;
  const uses = listMetazoneUses(zone);
  const lines = linesOf(zone.id).map(([minutesWest, , , until]) => ({
    standardOffset: toOffset(Number(minutesWest)),
    end: until === null ? Infinity : findEnd(Number(until), source),
  }));
  const times = [-Infinity, ...source.untils, ...lines.map((line) => line.end)].filter((time) => time < Infinity);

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
