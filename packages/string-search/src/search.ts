/**
 * The searches. They read the text in stretches that grow up to a limit, so their time follows the distance to the
 * match, and their memory does not follow the text.
 */
import { append, slice } from '../../core/src/es5/lists.ts';
import { findMatchesBetween, type Query } from './query.ts';
import { graphemeBoundaryAtOrBefore } from './text/boundaries.ts';
import { clusterAt, findClusterStart, skipIgnorable, skipIgnorableBackwards, type Reader } from './text/reader.ts';
import type { Source } from './text/source.ts';
import type { Match } from './types.ts';

/** In code units. */
const SHORTEST_STRETCH = 64;
const LONGEST_STRETCH = 4096;
/** A pattern's length is read twice at the end of each stretch, so a long pattern gets longer stretches. */
const MOST_PATTERN_LENGTHS = 16;

/** The length of the next stretch, after `distance` has been read. */
function stretchAfter({ pattern }: Query, distance: number): number {
  const { length } = pattern.text;
  return Math.min(SHORTEST_STRETCH + length + distance, LONGEST_STRETCH + MOST_PATTERN_LENGTHS * length);
}

/** The next few matches that start at or after `from`, with none left out. It is empty only if there are none. */
export function findNextFew(query: Query, from: number): Match[] {
  const { length } = query.source.text;
  for (let start = from; start < length && query.pattern.spellings.length > 0;) {
    const end = Math.min(start + stretchAfter(query, start - from), length);
    const matches = findMatchesBetween(query, start, end);
    let first = 0;
    while (first < matches.length && matches[first].start < from) first++;
    if (first < matches.length) return first === 0 ? matches : slice(matches, first);
    start = end;
  }
  return [];
}

/** A match that starts at or before `position` has its first element before this, as it can begin with ignorable text. */
function findLimit({ pattern, source }: Query, position: number): number {
  let last = 0;
  for (const { reading } of pattern.spellings) last = Math.max(last, skipIgnorable(reading.elements, source, position));
  return Math.min(last + 1, source.text.length);
}

/** The last few matches that start at or before `from`, and whose first element starts at or after `floor`. */
export function findPreviousFew(query: Query, from: number, floor = 0): Match[] {
  if (query.pattern.spellings.length === 0 || from < 0) return [];
  const limit = findLimit(query, from);
  for (let end = limit; end > floor;) {
    const start = Math.max(end - stretchAfter(query, limit - end), floor);
    const matches = findMatchesBetween(query, start, end);
    let count = matches.length;
    while (count > 0 && matches[count - 1].start > from) count--;
    if (count > 0) return slice(matches, 0, count);
    end = start;
  }
  return [];
}

export function findFirst(query: Query, from: number): Match | undefined {
  const matches = findNextFew(query, from);
  return matches.length > 0 ? matches[0] : undefined;
}

export function findLast(query: Query, from: number, floor = 0): Match | undefined {
  const matches = findPreviousFew(query, from, floor);
  return matches.length > 0 ? matches[matches.length - 1] : undefined;
}

export function findEvery(query: Query, from: number, overlapping: boolean): Match[] {
  const { length } = query.source.text;
  const all: Match[] = [];
  let earliest = from;
  for (let start = from; start < length;) {
    const end = Math.min(start + stretchAfter(query, length), length);
    for (const match of findMatchesBetween(query, start, end)) {
      if (match.start < earliest) continue;
      append(all, match);
      earliest = overlapping ? match.start + 1 : match.end;
    }
    start = end;
  }
  return all;
}

export function matchesAtStart(query: Query): boolean {
  const { pattern, source } = query;
  if (pattern.spellings.length === 0) return false;
  const start = skipIgnorable(pattern.spellings[0].reading.elements, source, 0);
  const matches = findMatchesBetween(query, 0, findLimit(query, start));
  return matches.length > 0 && matches[0].start <= start;
}

/** A position from which the text up to `end` has more than `count` letters in every reading, or 0. */
function goBackByLetters(reader: Reader, source: Source, end: number, count: number): number {
  let position = end;
  for (let left = count; left >= 0 && position > 0;) {
    position = findClusterStart(reader, source, position - 1);
    // Another reading may spell an expansion with one letter.
    for (let letter = clusterAt(reader, source, position).first; letter !== null; letter = letter.next) {
      if (letter.next?.start !== letter.start && position + letter.end <= end) left--;
    }
  }
  return position;
}

export function matchesAtEnd(query: Query): boolean {
  const { pattern, source } = query;
  if (pattern.spellings.length === 0) return false;
  const { reading } = pattern.spellings[0];
  const end = skipIgnorableBackwards(reading.elements, source, source.text.length);
  if (end === 0) return false;
  let mostLetters = 0;
  for (const { letters } of pattern.spellings) mostLetters = Math.max(mostLetters, letters.values.length);
  // An unfinished pattern can stop anywhere in the last grapheme or contraction.
  const lastStart = graphemeBoundaryAtOrBefore(source, end - 1);
  const match = findLast(query, end - 1, goBackByLetters(reading.letters, source, lastStart, mostLetters + 1));
  return match !== undefined && match.end >= end;
}
