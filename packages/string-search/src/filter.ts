/** The first match in each text of a prepared list. */
import { append, map } from '../../core/src/es5/lists.ts';
import type { BreakRules } from '../../segmenter/src/scanner.ts';
import {
  DIGIT_ZERO,
  digitAt,
  hasDigit,
  measureNumber,
  NUMBER_END,
  NUMBER_START,
  skipZeros,
  spellsDigits,
} from './index-numbers.ts';
import { SHARED_CODE, type LetterIndex } from './letter-index.ts';
import { beginsWithLetter, hasOnlyLetters, type Pattern, type Spelled } from './pattern.ts';
import { findFirst } from './search.ts';
import { clusterAt } from './text/reader.ts';
import { createSource } from './text/source.ts';
import type { IndexMatch } from './types.ts';

export interface PreparedList {
  readonly texts: readonly string[];
  readonly wordRules: BreakRules | undefined;
  /** One for each reading. */
  readonly indexes: readonly LetterIndex[];
}

const SHARED_LETTER = String.fromCharCode(SHARED_CODE);

const END_LETTER = String.fromCharCode(NUMBER_END);

function encodeNumber({ reading, text }: Spelled, start: number, end: number): string {
  let key = String.fromCharCode(NUMBER_START);
  for (let position = skipZeros(reading.letters, text, start, end); position < end; position++) {
    key += String.fromCharCode(DIGIT_ZERO + digitAt(reading.letters, text, position));
  }
  return key + END_LETTER;
}

/** The pattern's letters as the index has them: "" if no text has one of them, and undefined for an odd number. */
function encode({ codes }: LetterIndex, pattern: Spelled): string | undefined {
  const { text } = pattern;
  const reader = pattern.reading.letters;
  const source = createSource(text, undefined);
  const byDigits = spellsDigits(reader);
  let key = '';
  let isAbsent = false;
  for (let start = 0, end = 0; start < text.length; start = end) {
    const cluster = clusterAt(reader, source, start);
    end = start + cluster.length;
    if (byDigits && hasDigit(reader, text, start, end)) {
      if (measureNumber(reader, text, start) === 0) return undefined;
      key += encodeNumber(pattern, start, end);
      continue;
    }
    for (let letter = cluster.first; letter !== null; letter = letter.next) {
      const code = codes[letter.primary];
      if (code === undefined) isAbsent = true;
      else key += String.fromCharCode(code);
    }
  }
  return isAbsent ? '' : byDigits && key.slice(-1) === END_LETTER ? key.slice(0, -1) : key;
}

function findFinished({ letters, separators, starts, ends }: LetterIndex, key: string): IndexMatch[] {
  const matches: IndexMatch[] = [];
  const last = key.length - 1;
  let index = 0;
  for (let place = letters.indexOf(key); place >= 0; place = letters.indexOf(key, place + 1)) {
    const start = starts[place] - 1;
    const end = ends[place + last] - 1;
    if (start < 0 || end < 0) continue;
    while (separators[index] < place) index++;
    append(matches, { index, start, end });
    place = separators[index];
  }
  return matches;
}

/** The matches in which the letters from `split` on are those of an unfinished text. */
function findUnfinished(letterIndex: LetterIndex, key: string, split: number): IndexMatch[] {
  const { letters, separators, starts, ends, unfinished } = letterIndex;
  const head = key.slice(0, split);
  const places: number[] = [];
  for (let link = unfinished.lasts[`:${key.slice(split)}`] ?? 0; link > 0; link = unfinished.links.values[link - 1]) {
    const place = unfinished.places.values[link - 1] - split;
    if (place >= 0 && starts[place] > 0 && letters.slice(place, place + split) === head) append(places, place);
  }
  const matches: IndexMatch[] = [];
  let index = -1;
  for (let count = places.length; count > 0; count--) {
    const place = places[count - 1];
    if (index >= 0 && place < separators[index]) continue;
    do index++;
    while (separators[index] < place);
    append(matches, { index, start: starts[place] - 1, end: ends[place + split] - 1 });
  }
  return matches;
}

/** For each text that either list has, the match that starts first, or else the shorter. */
function merge(x: IndexMatch[], y: IndexMatch[]): IndexMatch[] {
  if (x.length === 0 || y.length === 0) return x.length === 0 ? y : x;
  const merged: IndexMatch[] = [];
  let xNext = 0;
  let yNext = 0;
  while (xNext < x.length || yNext < y.length) {
    const order = xNext === x.length ? 1 : yNext === y.length ? -1 : x[xNext].index - y[yNext].index;
    const takesX = (order || x[xNext].start - y[yNext].start || x[xNext].end - y[yNext].end) <= 0;
    append(merged, takesX ? x[xNext] : y[yNext]);
    if (order <= 0) xNext++;
    if (order >= 0) yNext++;
  }
  return merged;
}

function findLetters(index: LetterIndex, key: string): IndexMatch[] {
  let matches = findFinished(index, key);
  for (let split = Math.max(key.length - index.unfinished.longest, 0); split < key.length; split++) {
    matches = merge(matches, findUnfinished(index, key, split));
  }
  return matches;
}

/** Searches the texts that `candidates` name, where the letters alone do not settle the matter. */
function confirm(list: PreparedList, pattern: Pattern, candidates: readonly IndexMatch[]): IndexMatch[] {
  const matches: IndexMatch[] = [];
  for (const { index } of candidates) {
    const match = findFirst({ pattern, source: createSource(list.texts[index], list.wordRules) }, 0);
    if (match) append(matches, { index, start: match.start, end: match.end });
  }
  return matches;
}

function toCandidate(index: number): IndexMatch {
  return { index, start: 0, end: 0 };
}

function listAll({ texts }: PreparedList): IndexMatch[] {
  return map(texts, (_text, index) => toCandidate(index));
}

export function filter(list: PreparedList, pattern: Pattern): IndexMatch[] {
  if (pattern.text === '') return listAll(list);
  let matches: IndexMatch[] = [];
  let isSettled = true;
  for (let reading = 0; reading < pattern.spellings.length; reading++) {
    const spelled = pattern.spellings[reading];
    const letterIndex = list.indexes[reading];
    const key = beginsWithLetter(spelled) ? encode(letterIndex, spelled) : undefined;
    if (key === undefined) return confirm(list, pattern, listAll(list));
    if (key === '') continue;
    isSettled &&= hasOnlyLetters(spelled) && key.indexOf(SHARED_LETTER) < 0;
    matches = merge(matches, findLetters(letterIndex, key));
    if (
      letterIndex.withOddNumbers.length > 0 &&
      hasDigit(spelled.reading.letters, spelled.text, 0, spelled.text.length)
    ) {
      matches = merge(matches, confirm(list, pattern, map(letterIndex.withOddNumbers, toCandidate)));
    }
  }
  return isSettled ? matches : confirm(list, pattern, matches);
}
