/** One pattern in one text: from matching elements to ranges of text on boundaries. */
import type { Plan } from '../../collator/src/comparing/plan.ts';
import { append, sort } from '../../core/src/es5/lists.ts';
import {
  boundaryAtOrAfter,
  boundaryAtOrBefore,
  createBoundaryIndex,
  type BoundaryIndex,
} from '../../segmenter/src/boundary-index.ts';
import { graphemeRules } from '../../segmenter/src/graphemes.ts';
import { createAsymmetricMatcher } from './asymmetric-matcher.ts';
import { createExactMatcher } from './exact-matcher.ts';
import { createFoldedSpelling } from './folding.ts';
import type { SearchSlots } from './initialize.ts';
import type { Matcher } from './matcher.ts';
import { addElement, readPassage, type Passage, type Spelling } from './passage.ts';
import type { Match } from './types.ts';

/** The pattern in one spelling. */
interface Reading {
  readonly spelling: Spelling;
  readonly matchers: readonly Matcher[];
  readonly primaryCount: number;
}

export interface Query {
  readonly plan: Plan;
  readonly text: string;
  readonly patternLength: number;
  /** None for a pattern that is wholly ignorable. */
  readonly readings: readonly Reading[];
  readonly graphemes: BoundaryIndex;
  readonly words: BoundaryIndex | undefined;
}

export function createQuery(slots: SearchSlots, text: string, pattern: string): Query {
  const { plan } = slots.collator;
  const readings: Reading[] = [];
  const spellings = slots.rootPlan
    ? [addElement, createFoldedSpelling(slots.rootPlan, slots.asymmetric)]
    : [addElement];
  for (const spelling of spellings) {
    const { elements, primaryCount } = readPassage(plan, spelling, pattern, 0, pattern.length, 0);
    if (elements.length === 0) break;
    const matchers = [createExactMatcher(plan, elements)];
    // Both run, as the asymmetric one takes a mark that stands apart, such as a tatweel, for part of a letter.
    if (slots.asymmetric && elements[0].primary !== 0) append(matchers, createAsymmetricMatcher(plan, elements));
    append(readings, { spelling, matchers, primaryCount });
  }
  const graphemes = createBoundaryIndex(graphemeRules, text);
  const words = slots.wordRules && createBoundaryIndex(slots.wordRules, text);
  return { plan, text, patternLength: pattern.length, readings, graphemes, words };
}

/** The nearest place in the direction of `round` where a match may begin or end. */
export function roundToBoundary(
  { graphemes, words }: Query,
  position: number,
  round: typeof boundaryAtOrAfter,
): number {
  let rounded = round(graphemes, position);
  if (!words) return rounded;
  while (round(words, rounded) !== rounded) rounded = round(graphemes, round(words, rounded));
  return rounded;
}

/** The tightest range on boundaries that holds the elements from `first` to `end`, unless it holds others too. */
function findRange(query: Query, { starts, ends }: Passage, first: number, end: number): Match | undefined {
  const lowest = first > 0 ? ends[first - 1] : 0;
  const highest = end < starts.length ? starts[end] : query.text.length;
  if (starts[first] < lowest || ends[end - 1] > highest) return undefined;
  const rangeStart = roundToBoundary(query, starts[first], boundaryAtOrBefore);
  if (rangeStart < lowest) return undefined;
  const rangeEnd = roundToBoundary(query, ends[end - 1], boundaryAtOrAfter);
  return rangeEnd > highest ? undefined : { start: rangeStart, end: rangeEnd };
}

/** In order, and of those with one start only the shortest. */
function mergeMatches(matches: Match[]): Match[] {
  const merged: Match[] = [];
  for (const match of sort(matches, (a, b) => a.start - b.start || a.end - b.end)) {
    if (merged.length === 0 || match.start > merged[merged.length - 1].start) append(merged, match);
  }
  return merged;
}

/** All matches that start from `start` up to `end`, which are boundaries. They may overlap, and reach past `end`. */
export function findMatchesBetween(query: Query, start: number, end: number): Match[] {
  const matches: Match[] = [];
  let runs = 0;
  for (const { spelling, matchers, primaryCount } of query.readings) {
    const passage = readPassage(query.plan, spelling, query.text, start, end, primaryCount);
    const onMatch = (firstElement: number, endElement: number): void => {
      const position = passage.starts[firstElement];
      const match = position >= start && position < end && findRange(query, passage, firstElement, endElement);
      if (match) append(matches, match);
    };
    for (const matcher of matchers) {
      matcher(passage.elements, onMatch);
      runs++;
    }
  }
  return runs > 1 ? mergeMatches(matches) : matches;
}
