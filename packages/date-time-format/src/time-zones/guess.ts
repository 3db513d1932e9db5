/** Naming the device's zone by the offsets that `Date` shows, for a host that tells no name. */
import { append, contains, indexOf, join, map } from '../../../core/src/es5/lists.ts';
import { createDictionary } from '../../../core/src/es5/records.ts';
import { epochDaysOf, isoYearOf } from '../calendars/gregorian.ts';
import { listCandidates, type Candidate } from './candidates.ts';
import { offsetByDate, readRealTime } from './date-offsets.ts';
import { clockAt, createFixedHistory, findPeriod, startOfPeriod, type History } from './history.ts';
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE } from './offsets.ts';

/** What `Date` shows at some moments. */
export interface Samples {
  readonly times: readonly number[];
  readonly offsets: readonly number[];
}

/** The years that tell apart zones which agree today. */
const PAST_YEARS = 15;

/** A device without an offset is more often set to UTC than to a place. */
const UTC_CANDIDATE: Candidate = {
  id: 'UTC',
  entry: { country: '', standsForCountry: false, metazones: '', historyKey: '', renown: 1000 },
  history: createFixedHistory(0),
};

export function currentYear(): number {
  return isoYearOf(Math.floor(readRealTime() / MS_PER_DAY) || 0);
}

function sample(times: readonly number[]): Samples {
  return { times, offsets: map(times, offsetByDate) };
}

/** Each Wednesday, since clocks are changed around weekends. */
export function sampleWeeks(year: number): Samples {
  const times: number[] = [];
  const first = epochDaysOf(year, 1, 1);
  for (let day = Math.ceil((first + 1) / 7) * 7 - 1; day < first + 365; day += 7) append(times, day * MS_PER_DAY);
  return sample(times);
}

function sampleSeasons(year: number): Samples {
  return sample([epochDaysOf(year, 1, 15) * MS_PER_DAY, epochDaysOf(year, 7, 15) * MS_PER_DAY]);
}

function samplePast(): Samples[] {
  const years: Samples[] = [];
  for (let year = currentYear() - 1; years.length < PAST_YEARS; year--) append(years, sampleSeasons(year));
  return years;
}

/** Changes when the device moves to a zone that has the same offsets today, but another past. */
export function describePast(): string {
  return join(
    map(samplePast(), ({ offsets }) => join(offsets, ' ')),
    ' ',
  );
}

function every<Item>(items: readonly Item[], test: (item: Item, index: number) => boolean): boolean {
  for (let index = 0; index < items.length; index++) {
    if (!test(items[index], index)) return false;
  }
  return true;
}

function filter(candidates: readonly Candidate[], test: (history: History) => boolean): Candidate[] {
  const passed: Candidate[] = [];
  for (const candidate of candidates) {
    if (test(candidate.history)) append(passed, candidate);
  }
  return passed;
}

/** Those that pass, or all if none does. */
function narrow(candidates: readonly Candidate[], test: (history: History) => boolean): readonly Candidate[] {
  const passed = candidates.length > 1 ? filter(candidates, test) : candidates;
  return passed.length > 0 ? passed : candidates;
}

function listDistinct({ offsets }: Samples): number[] {
  const distinct: number[] = [];
  for (const offset of offsets) {
    if (!contains(distinct, offset)) append(distinct, offset);
  }
  return distinct;
}

export function changesClocks(samples: Samples): boolean {
  return listDistinct(samples).length > 1;
}

export function agrees(history: History, { times, offsets }: Samples): boolean {
  let end = -Infinity;
  let offset = 0;
  return every(times, (time, index) => {
    if (time >= end) {
      end = startOfPeriod(history, findPeriod(history, time) + 1);
      offset = clockAt(history, time).offset;
    }
    return offset === offsets[index];
  });
}

export function agreesInPart(history: History, { times, offsets }: Samples): boolean {
  return !every(times, (time, index) => clockAt(history, time).offset !== offsets[index]);
}

/** By the rules of ES5, `Date` gives all years today's standard offset, and adds an hour for daylight time. */
function agreesAsInEs5(history: History, { times, offsets }: Samples, standard: number): boolean {
  return every(times, (time, index) => {
    const { offset, isDaylight } = clockAt(history, time);
    return offsets[index] === offset || offsets[index] === standard + (isDaylight ? MS_PER_HOUR : 0);
  });
}

/** Keeps the zones that change their clocks at the very minute that `Date` does. */
function narrowByTransitions(candidates: readonly Candidate[], { times }: Samples): readonly Candidate[] {
  const known = createDictionary<number>();
  const agreesAt = (history: History, time: number): boolean =>
    (known[time] ??= offsetByDate(time)) === clockAt(history, time).offset;
  return narrow(candidates, (history) => {
    const last = findPeriod(history, times[times.length - 1]);
    for (let period = findPeriod(history, times[0]) + 1; period <= last; period++) {
      const start = startOfPeriod(history, period);
      if (!agreesAt(history, start - MS_PER_MINUTE) || !agreesAt(history, start)) return false;
    }
    return true;
  });
}

/** Higher for the likelier zone. Each term outweighs all that follow it. */
function score({ entry, history }: Candidate, regions: readonly string[], past: readonly Samples[]): number {
  const region = indexOf(regions, entry.country);
  return (
    (region < 0 ? 0 : regions.length - region) * 1e5 +
    (every(past, (year) => agrees(history, year)) ? 1e4 : 0) +
    entry.renown * 2 +
    (entry.standsForCountry ? 1 : 0)
  );
}

function chooseLikeliest(all: readonly Candidate[], weeks: Samples, regions: readonly string[]): string | undefined {
  if (all.length < 2) return all.length === 0 ? undefined : all[0].id;
  const past = samplePast();
  const standard = Math.min.apply(undefined, listDistinct(weeks));
  let candidates = narrowByTransitions(all, weeks);
  for (const year of past) candidates = narrow(candidates, (history) => agreesAsInEs5(history, year, standard));
  const scores = map(candidates, (candidate) => score(candidate, regions, past));
  return candidates[indexOf(scores, Math.max.apply(undefined, scores))].id;
}

/** A loaded zone that agrees with all of `weeks`. `regions` are those to prefer, the best first. */
export function findAgreeingZone(weeks: Samples, regions: readonly string[]): string | undefined {
  const wanted = listDistinct(weeks);
  const candidates = listCandidates((offsets) => every(wanted, (offset) => contains(offsets, offset)));
  append(candidates, UTC_CANDIDATE);
  const agreeing = filter(candidates, (history) => agrees(history, weeks));
  return chooseLikeliest(agreeing, weeks, regions);
}

/** Whether the zone changes its clocks in the same weeks, and shows the same time in some. */
function resembles(history: History, weeks: Samples): boolean {
  const { times, offsets } = weeks;
  const own = map(times, (time) => clockAt(history, time).offset);
  const changesAlike = (offset: number, week: number): boolean =>
    week === 0 || (offset === own[week - 1]) === (offsets[week] === offsets[week - 1]);
  return every(own, changesAlike) && agreesInPart(history, weeks);
}

/**
 * For a device with which no zone agrees. Either its rules for this year are not those of the data, or its engine
 * takes daylight time to be an hour ahead where it is not, as in Ireland.
 */
export function findResemblingZone(weeks: Samples, regions: readonly string[]): string | undefined {
  if (!changesClocks(weeks)) return undefined;
  const wanted = listDistinct(weeks);
  const candidates = listCandidates((offsets) => !every(wanted, (offset) => !contains(offsets, offset)));
  const resembling = filter(candidates, (history) => resembles(history, weeks));
  const today = sample([readRealTime()]);
  const rightToday = narrow(resembling, (history) => agrees(history, today));
  return chooseLikeliest(rightToday, weeks, regions);
}
