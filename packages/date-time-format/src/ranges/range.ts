/** https://tc39.es/ecma402/#sec-partitiondatetimerangepattern */
import { append, map, sort } from '../../../core/src/es5/lists.ts';
import { compileLayout, writeLayout, writeLayoutToParts } from '../fields/layout.ts';
import type { LocalTime } from '../fields/local-time.ts';
import type { Plan } from '../plan.ts';
import type { DateTimeRangeFormatPart } from '../types.ts';
import type { RangeEmitter, RangeLayout, Source } from './range-layout.ts';
import { findRangePattern } from './range-patterns.ts';

/** One of `DIFFERENCES`, or "" for equal times. */
function findGreatestDifference(start: LocalTime, end: LocalTime): string {
  if (start.epochDays !== end.epochDays) {
    const x = start.date;
    const y = end.date;
    if (x.era !== y.era) return 'G';
    if (x.year !== y.year) return 'y';
    return x.month !== y.month || x.isLeapMonth !== y.isLeapMonth ? 'M' : 'd';
  }
  if (start.hour !== end.hour) return Math.floor(start.hour / 12) === Math.floor(end.hour / 12) ? 'h' : 'a';
  if (start.minute !== end.minute) return 'm';
  if (start.second !== end.second) return 's';
  return start.millisecond !== end.millisecond ? 'S' : '';
}

/** Marks the emitters from the least of `indices` to the greatest. */
function markSpan(emitters: readonly RangeEmitter[], indices: number[], source: Source): void {
  const last = sort(indices, (a, b) => a - b)[indices.length - 1];
  for (let index = indices[0]; index <= last; index++) {
    emitters[index].source = source;
    if (index < last) emitters[index].suffixSource = source;
  }
}

/** Each date's own text reaches from its first to its last field that both dates show. False if there is none. */
function assignSources(emitters: readonly RangeEmitter[]): boolean {
  const earlier: number[] = [];
  const later: number[] = [];
  for (let index = 0; index < emitters.length; index++) {
    let twin = index + 1;
    while (twin < emitters.length && emitters[twin].emitter.letter !== emitters[index].emitter.letter) twin++;
    if (twin === emitters.length) continue;
    append(earlier, index);
    append(later, twin);
  }
  if (earlier.length === 0) return false;
  const isReversed = emitters[earlier[0]].showsEnd;
  markSpan(emitters, later, isReversed ? 'startRange' : 'endRange');
  markSpan(emitters, earlier, isReversed ? 'endRange' : 'startRange');
  return true;
}

function compileRange({ context, pattern }: Plan, difference: string): RangeLayout | null {
  const emitters: RangeEmitter[] = [];
  let prefix = '';
  for (const piece of findRangePattern(context, pattern, difference) ?? []) {
    const layout = compileLayout(context, piece.pattern);
    if (emitters.length === 0) prefix += layout.prefix;
    else emitters[emitters.length - 1].emitter.suffix += layout.prefix;
    for (const emitter of layout.emitters) {
      append(emitters, { emitter, showsEnd: piece.showsEnd, source: 'shared', suffixSource: 'shared' });
    }
  }
  return assignSources(emitters) ? { prefix, emitters } : null;
}

function findRangeLayout(plan: Plan, start: LocalTime, end: LocalTime): RangeLayout | null {
  const difference = findGreatestDifference(start, end);
  if (difference === '') return null;
  const known = plan.ranges[difference];
  return known === undefined ? (plan.ranges[difference] = compileRange(plan, difference)) : known;
}

/** https://tc39.es/ecma402/#sec-formatdatetimerange */
export function formatDateTimeRange(plan: Plan, start: LocalTime, end: LocalTime): string {
  const range = findRangeLayout(plan, start, end);
  if (!range) return writeLayout(plan.layout, start);
  let text = range.prefix;
  for (const { emitter, showsEnd } of range.emitters) text += emitter.write(showsEnd ? end : start) + emitter.suffix;
  return text;
}

/** https://tc39.es/ecma402/#sec-formatdatetimerangetoparts */
export function formatDateTimeRangeToParts(plan: Plan, start: LocalTime, end: LocalTime): DateTimeRangeFormatPart[] {
  const range = findRangeLayout(plan, start, end);
  if (!range)
    return map(writeLayoutToParts(plan.layout, start), ({ type, value }) => ({ type, value, source: 'shared' }));
  const parts: DateTimeRangeFormatPart[] = [];
  if (range.prefix !== '') append(parts, { type: 'literal', value: range.prefix, source: 'shared' });
  for (const { emitter, showsEnd, source, suffixSource } of range.emitters) {
    append(parts, { type: emitter.type, value: emitter.write(showsEnd ? end : start), source });
    if (emitter.suffix !== '') append(parts, { type: 'literal', value: emitter.suffix, source: suffixSource });
  }
  return parts;
}
