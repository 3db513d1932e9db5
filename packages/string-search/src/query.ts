/** One pattern in one text: the matches in a stretch of it, by the path that suits the pattern. */
import { append, sort } from '../../core/src/es5/lists.ts';
import { findByElements } from './find-elements.ts';
import { findByLetters } from './find-letters.ts';
import { beginsWithLetter, hasOnlyLetters, type Pattern, type Spelled } from './pattern.ts';
import type { Source } from './text/source.ts';
import type { Match } from './types.ts';

export interface Query {
  readonly pattern: Pattern;
  readonly source: Source;
}

function isInOrder(matches: readonly Match[]): boolean {
  for (let index = 1; index < matches.length; index++) {
    if (matches[index].start <= matches[index - 1].start) return false;
  }
  return true;
}

/** In order, and of those with one start only the shortest. */
export function putInOrder(matches: Match[]): Match[] {
  if (isInOrder(matches)) return matches;
  const merged: Match[] = [];
  for (const match of sort(matches, (a, b) => a.start - b.start || a.end - b.end)) {
    if (merged.length === 0 || match.start > merged[merged.length - 1].start) append(merged, match);
  }
  return merged;
}

/** Takes the general path only where the letters match. */
function findAmongLetters(pattern: Spelled, source: Source, start: number, end: number, matches: Match[]): void {
  const places: Match[] = [];
  findByLetters(pattern, source, start, end, places);
  for (const place of places)
    findByElements(pattern, source, Math.max(place.start, start), Math.min(place.end, end), matches);
}

/**
 * All matches whose first element starts from `start` up to `end`. They may overlap and reach past `end`, and one may
 * begin before `start` with text that is ignorable.
 */
export function findMatchesBetween({ pattern, source }: Query, start: number, end: number): Match[] {
  const matches: Match[] = [];
  for (const spelled of pattern.spellings) {
    if (hasOnlyLetters(spelled)) findByLetters(spelled, source, start, end, matches);
    else if (beginsWithLetter(spelled)) findAmongLetters(spelled, source, start, end, matches);
    else findByElements(spelled, source, start, end, matches);
  }
  return putInOrder(matches);
}
