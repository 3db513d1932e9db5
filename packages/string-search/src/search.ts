/** The searches. They read the text in stretches that grow, so their cost follows the distance to the match. */
import { append } from '../../core/src/es5/lists.ts';
import { boundaryAtOrAfter, boundaryAtOrBefore } from '../../segmenter/src/boundary-index.ts';
import { skipIgnorable } from './passage.ts';
import { findMatchesBetween, roundToBoundary, type Query } from './query.ts';
import type { Match } from './types.ts';

const FIRST_STRETCH = 64;

function roundUp(query: Query, position: number): number {
  const { length } = query.text;
  return position < length ? roundToBoundary(query, position, boundaryAtOrAfter) : length;
}

function roundDown(query: Query, position: number): number {
  return position > 0 ? roundToBoundary(query, position, boundaryAtOrBefore) : 0;
}

export function findFirst(query: Query, from: number): Match | undefined {
  for (let start = roundUp(query, from); start < query.text.length;) {
    const end = roundUp(query, start + (start - from) + FIRST_STRETCH + query.patternLength);
    const matches = findMatchesBetween(query, start, end);
    if (matches.length > 0) return matches[0];
    start = end;
  }
  return undefined;
}

export function findLast(query: Query, from: number): Match | undefined {
  const limit = roundUp(query, from + 1);
  for (let end = limit; end > 0;) {
    const start = roundDown(query, end - (limit - end) - FIRST_STRETCH - query.patternLength);
    const matches = findMatchesBetween(query, start, end);
    if (matches.length > 0) return matches[matches.length - 1];
    end = start;
  }
  return undefined;
}

/** Every match from `from` on, overlaps included. */
export function findEvery(query: Query, from: number): Match[] {
  return findMatchesBetween(query, roundUp(query, from), query.text.length);
}

export function withoutOverlaps(matches: readonly Match[]): Match[] {
  const apart: Match[] = [];
  for (const match of matches) {
    if (apart.length === 0 || match.start >= apart[apart.length - 1].end) append(apart, match);
  }
  return apart;
}

export function matchesAtStart(query: Query): boolean {
  return findMatchesBetween(query, 0, roundUp(query, skipIgnorable(query.plan, query.text, 0) + 1)).length > 0;
}

export function matchesAtEnd(query: Query): boolean {
  const { plan, text } = query;
  const match = findLast(query, text.length);
  return match !== undefined && skipIgnorable(plan, text, match.end) === text.length;
}
