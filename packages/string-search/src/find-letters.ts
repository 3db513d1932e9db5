/**
 * The fast path: matching by primary weights alone while the text is read, with nothing allocated but the results.
 * That is the whole search at the sensitivity "base". At the others, it tells where the general path has to look.
 */
import type { Weights } from '../../collator/src/data/weight-space.ts';
import { append } from '../../core/src/es5/lists.ts';
import { extendMatch } from './matchers/occurrences.ts';
import { beginsWithLetter, hasOnlyLetters, type Pattern, type Spelled } from './pattern.ts';
import { endOfMatch, NONE, startOfMatch, UNREAD } from './text/ranges.ts';
import { clusterAt, findClusterStart } from './text/reader.ts';
import { skipOtherLetters } from './text/skipping.ts';
import type { Source } from './text/source.ts';
import type { TextElement } from './text/spell.ts';
import type { Match } from './types.ts';

/** Reading this many code units costs less than starting the general path again. */
const SHORT_GAP = 8;

/** Whether the first `count` of `elements` are the last letters of the pattern. */
function endsPattern(letters: readonly number[], elements: readonly Weights[], count: number): boolean {
  for (let index = 0; index < count; index++) {
    if (elements[index].primary !== letters[letters.length - count + index]) return false;
  }
  return true;
}

/** With how many of its letters an unfinished text completes the pattern, of which `matched` are before it. */
function listCompletions({ letters }: Spelled, matched: number, unfinished: (readonly Weights[])[]): number[] {
  const { values, borders } = letters;
  const counts: number[] = [];
  for (const elements of unfinished) {
    let length = matched;
    for (let count = 1; count <= elements.length && count <= values.length; count++) {
      while (length > values.length - count) length = borders[length - 1];
      if (length === values.length - count && endsPattern(values, elements, count)) append(counts, count);
    }
  }
  return counts;
}

/** Adds the match from the letter in `slot` of the pattern's room to `last`, which is in the cluster at `position`. */
function addMatch(
  matches: Match[],
  pattern: Spelled,
  source: Source,
  slot: number,
  position: number,
  last: TextElement,
): void {
  const reader = pattern.reading.letters;
  const start = startOfMatch(reader, source, pattern.starts[slot], pattern.previousEnds[slot]);
  if (start === NONE) return;
  const end = endOfMatch(reader, source, position + last.end, last.next ? position + last.next.start : UNREAD);
  if (end === NONE) return;
  const previous = hasOnlyLetters(pattern) || matches.length === 0 ? undefined : matches[matches.length - 1];
  if (previous === undefined || start > previous.end + SHORT_GAP) return append(matches, { start, end });
  previous.start = Math.min(previous.start, start);
  previous.end = Math.max(previous.end, end);
}

/**
 * Adds the matches whose first letter starts from `start` up to `end`. The pattern must begin with a letter.
 * Where they are only places for the general path to look at, those that are close together are added as one.
 */
export function findByLetters(pattern: Spelled, source: Source, start: number, end: number, matches: Match[]): void {
  const { letters, starts, previousEnds } = pattern;
  const reader = pattern.reading.letters;
  const size = letters.values.length;
  const firstLetter = letters.values[0];
  const { length } = source.text;
  let previousEnd = UNREAD;
  let matched = 0;
  // Where the next letter goes in the pattern's room, which is a ring.
  let slot = 0;
  for (let position = findClusterStart(reader, source, start); position < length;) {
    if (position >= end && (matched === 0 || starts[(slot + size - matched) % size] >= end)) return;
    if (matched === 0) {
      const next = skipOtherLetters(reader, source.text, position, end, pattern.firstHash, pattern.secondHash);
      if (next === length) return;
      if (next > position) previousEnd = UNREAD;
      position = next;
    }
    const cluster = clusterAt(reader, source, position);
    for (let letter = cluster.first; letter !== null; letter = letter.next) {
      const mayMatch = matched > 0 || letter.primary === firstLetter || letter.unfinished !== null;
      if (mayMatch && position + letter.start >= start) {
        starts[slot] = position + letter.start;
        previousEnds[slot] = previousEnd;
        if (letter.unfinished !== null) {
          for (const count of listCompletions(pattern, matched, letter.unfinished)) {
            const first = (slot + count) % size;
            if (starts[first] < end) addMatch(matches, pattern, source, first, position, letter);
          }
        }
        slot = slot + 1 === size ? 0 : slot + 1;
        matched = extendMatch(letters, matched, letter.primary);
        if (matched === size && starts[slot] < end) addMatch(matches, pattern, source, slot, position, letter);
      }
      previousEnd = position + letter.end;
    }
    position += cluster.length;
  }
}

/** True for most texts without a match, and for no other. In a list, it saves setting up a search for each. */
export function isRuledOut({ spellings }: Pattern, text: string): boolean {
  const { length } = text;
  for (const spelled of spellings) {
    if (!beginsWithLetter(spelled)) return false;
    const { reading, firstHash, secondHash } = spelled;
    if (skipOtherLetters(reading.letters, text, 0, length, firstHash, secondHash) < length) return false;
  }
  return true;
}
