/** The general path: a part of the text is read into a list of elements, which are matched at every level. */
import type { Weights } from '../../collator/src/data/weight-space.ts';
import { append, slice } from '../../core/src/es5/lists.ts';
import { createDictionary } from '../../core/src/es5/records.ts';
import { createAsymmetricMatcher } from './matchers/asymmetric-matcher.ts';
import { createExactMatcher } from './matchers/exact-matcher.ts';
import type { Matcher } from './matchers/matcher.ts';
import type { Spelled } from './pattern.ts';
import { endOfMatch, NONE, startOfMatch, UNREAD } from './text/ranges.ts';
import { clusterAt, findClusterStart } from './text/reader.ts';
import type { Source } from './text/source.ts';
import type { TextElement } from './text/spell.ts';
import type { Match } from './types.ts';

/** Elements, each with its range in the text. */
interface Passage {
  readonly elements: TextElement[];
  readonly starts: number[];
  readonly ends: number[];
}

/** Reads the text from `start` to `end`, and on as far as a match that begins there can reach. */
function readPassage(pattern: Spelled, source: Source, start: number, end: number): Passage {
  const reader = pattern.reading.elements;
  const passage: Passage = { elements: [], starts: [], ends: [] };
  const { elements, starts, ends } = passage;
  // More marks in a row than this can only be passed over, which an asymmetric match may do.
  const mostMarks = reader.rules.plan.levels.length * pattern.elements.length;
  const passesMarks = pattern.asymmetric && pattern.elements[0].primary !== 0;
  let lettersLeft = pattern.letters.values.length;
  let marks = 0;
  for (let position = findClusterStart(reader, source, start); position < source.text.length;) {
    if (position >= end && (elements.length === 0 || lettersLeft < 0 || (marks > mostMarks && !passesMarks))) break;
    const cluster = clusterAt(reader, source, position);
    for (let element = cluster.first; element !== null; element = element.next) {
      if (position >= end) {
        if (element.primary !== 0) lettersLeft--;
        marks = element.primary === 0 ? marks + 1 : 0;
      }
      if (marks > mostMarks + 1) {
        ends[ends.length - 1] = position + element.end;
        continue;
      }
      append(elements, element);
      append(starts, position + element.start);
      append(ends, position + element.end);
    }
    position += cluster.length;
  }
  return passage;
}

function createMatchers({ reading, asymmetric, elements }: Spelled, first: number, end: number): Matcher[] {
  const { plan, typeAhead } = reading.elements.rules;
  const part = slice(elements, first, end);
  const exact = createExactMatcher(plan, part);
  if (!asymmetric || part[0].primary === 0) return [exact];
  // Both run, as the asymmetric one takes a mark that stands apart, such as a tatweel, for part of a letter.
  return [exact, createAsymmetricMatcher(plan, part, typeAhead && end === elements.length)];
}

type OnMatch = Parameters<Matcher>[1];

/** Matches the pattern's elements from `first` to `end`. */
function matchPart(pattern: Spelled, first: number, end: number, elements: readonly Weights[], onMatch: OnMatch): void {
  const matchers = (pattern.matchers[`${first},${end}`] ??= createMatchers(pattern, first, end));
  for (const matcher of matchers) matcher(elements, onMatch);
}

/** Whether `element` begins a text that, while it is unfinished, begins as the pattern does from `split` on. */
function completes(pattern: Spelled, split: number, element: TextElement): boolean {
  let isFound = false;
  for (const elements of element.unfinished ?? []) {
    if (elements[0].primary !== pattern.elements[split].primary) continue;
    matchPart(pattern, split, pattern.elements.length, elements, (first) => (isFound ||= first === 0));
  }
  return isFound;
}

/** The matches that end in an unfinished text. Each takes in the first element of the finished one. */
function matchUnfinished(pattern: Spelled, elements: readonly TextElement[], onMatch: OnMatch): void {
  let longest = 0;
  for (const element of elements) {
    for (const unfinished of element.unfinished ?? []) longest = Math.max(longest, unfinished.length);
  }
  const count = pattern.elements.length;
  for (let split = Math.max(count - longest, 0); split < count; split++) {
    const canEndAt = createDictionary<boolean>();
    let canEnd = false;
    for (let index = 0; index < elements.length; index++) {
      if (!completes(pattern, split, elements[index])) continue;
      if (split === 0) onMatch(index, index + 1);
      else canEnd = canEndAt[index] = true;
    }
    if (canEnd) matchPart(pattern, 0, split, elements, (first, end) => canEndAt[end] && onMatch(first, end + 1));
  }
}

/** Adds the matches whose first element starts from `start` up to `end`. They may be out of order, and repeated. */
export function findByElements(pattern: Spelled, source: Source, start: number, end: number, matches: Match[]): void {
  const reader = pattern.reading.elements;
  const { elements, starts, ends } = readPassage(pattern, source, start, end);

  function onMatch(first: number, after: number): void {
    if (starts[first] < start || starts[first] >= end) return;
    const matchStart = startOfMatch(reader, source, starts[first], first > 0 ? ends[first - 1] : UNREAD);
    if (matchStart === NONE) return;
    const matchEnd = endOfMatch(reader, source, ends[after - 1], after < starts.length ? starts[after] : UNREAD);
    if (matchEnd !== NONE) append(matches, { start: matchStart, end: matchEnd });
  }

  matchPart(pattern, 0, pattern.elements.length, elements, onMatch);
  if (reader.rules.typeAhead) matchUnfinished(pattern, elements, onMatch);
}
