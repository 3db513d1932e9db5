/** The boundaries of graphemes and words around any position, without keeping those of the whole text. */
import { findLastAtMost } from '../../../core/src/es5/binary-search.ts';
import { append } from '../../../core/src/es5/lists.ts';
import { createDictionary } from '../../../core/src/es5/records.ts';
import { codePointAt } from '../../../core/src/es5/strings.ts';
import { CARRIAGE_RETURN, findClusterEnd, FIRST_MARK, graphemeRules } from '../../../segmenter/src/graphemes.ts';
import { createScanner, type BreakRules } from '../../../segmenter/src/scanner.ts';
import type { Grapheme, Range, Source, WordStretch } from './source.ts';

const CHECKPOINT_BITS = 8;

/** Text without spaces or punctuation is divided into words a block at a time, with a margin on each side. */
const WORD_BLOCK = 2048;
const WORD_MARGIN = 256;

function canStartAt(rules: BreakRules, text: string, position: number): boolean {
  if (position === 0 || position === text.length) return true;
  return codePointAt(text, position - 1) <= 0xffff && rules.canStartAt(text, position);
}

/** True for most boundaries in Latin text, and for nothing else. */
function isPlainBoundary(text: string, position: number): boolean {
  if (position === 0 || position === text.length) return true;
  const before = text.charCodeAt(position - 1);
  return before < FIRST_MARK && before !== CARRIAGE_RETURN && text.charCodeAt(position) < FIRST_MARK;
}

/** Two characters for which this holds always have a grapheme boundary between them. */
export function standsAlone(character: string): boolean {
  return graphemeRules.canStartAt(character + character, 1) && character.charCodeAt(0) !== CARRIAGE_RETURN;
}

function isKnownBoundary({ end, checkpoints }: Grapheme, position: number): boolean {
  return position === end || (checkpoints !== undefined && checkpoints[position >> CHECKPOINT_BITS] === position);
}

/** The grapheme that holds the code unit at `position`, until the next call. */
function locateGrapheme(source: Source, position: number): Range {
  const { text } = source;
  const grapheme = (source.grapheme ??= { start: 0, end: 0, checkpoints: undefined });
  if (position >= grapheme.start && position < grapheme.end) return grapheme;
  let origin = position;
  while (!isKnownBoundary(grapheme, origin) && !canStartAt(graphemeRules, text, origin)) origin--;
  let start = origin;
  let end = findClusterEnd(text, start);
  while (end <= position) {
    start = end;
    end = findClusterEnd(text, start);
    if ((start - origin) >> CHECKPOINT_BITS > 0) {
      (grapheme.checkpoints ??= createDictionary())[start >> CHECKPOINT_BITS] = start;
    }
  }
  grapheme.start = start;
  grapheme.end = end;
  return grapheme;
}

export function graphemeBoundaryAtOrBefore(source: Source, position: number): number {
  return isPlainBoundary(source.text, position) ? position : locateGrapheme(source, position).start;
}

export function graphemeBoundaryAtOrAfter(source: Source, position: number): number {
  if (isPlainBoundary(source.text, position)) return position;
  const { start, end } = locateGrapheme(source, position);
  return start === position ? start : end;
}

function findWordBoundaries(rules: BreakRules, text: string, start: number, end: number): number[] {
  const scanner = createScanner(text.slice(start, end), 0);
  const boundaries = [start];
  while (scanner.position < end - start) {
    rules.advance(scanner);
    append(boundaries, start + scanner.position);
  }
  return boundaries;
}

function readWordsAround(source: Source, rules: BreakRules, position: number): WordStretch {
  const { text } = source;
  let start = position;
  let end = position;
  while (position - start < WORD_MARGIN && !canStartAt(rules, text, start)) start--;
  while (end - position < WORD_MARGIN && !canStartAt(rules, text, end)) end++;
  if (position - start < WORD_MARGIN && end - position < WORD_MARGIN) {
    return { start, end, boundaries: findWordBoundaries(rules, text, start, end) };
  }
  start = position - (position % WORD_BLOCK);
  end = start + WORD_BLOCK;
  const contextStart = graphemeBoundaryAtOrBefore(source, Math.max(start - WORD_MARGIN, 0));
  const contextEnd = Math.min(end + WORD_MARGIN, text.length);
  return { start, end, boundaries: findWordBoundaries(rules, text, contextStart, contextEnd) };
}

function holds(stretch: WordStretch | undefined, position: number): boolean {
  return stretch !== undefined && position >= stretch.start && position < stretch.end;
}

/** Without `wholeWord`, every position passes. */
export function isWordBoundary(source: Source, position: number): boolean {
  const rules = source.wordRules;
  if (rules === undefined) return true;
  if (!holds(source.words, position)) {
    if (canStartAt(rules, source.text, position)) return true;
    const { words, earlierWords } = source;
    source.words = holds(earlierWords, position) ? earlierWords : readWordsAround(source, rules, position);
    source.earlierWords = words;
  }
  const { boundaries } = source.words!;
  return boundaries[findLastAtMost(boundaries, position)] === position;
}
