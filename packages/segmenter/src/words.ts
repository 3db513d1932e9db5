/**
 * Words: https://www.unicode.org/reports/tr29/#Word_Boundary_Rules
 *
 * As in ICU, the rules keep the text of scripts without spaces together, and dictionaries then divide it. Hangul
 * syllables join each other, but not other letters.
 */
import { runs, wordClasses } from '../../../data/embedded/break-classes.ts';
import { createCodePointMap } from '../../core/src/data/code-point-map.ts';
import { codePointAt, codePointBefore } from '../../core/src/es5/strings.ts';
import {
  Other,
  CR,
  LF,
  Newline,
  Extend,
  ZWJ,
  WSegSpace,
  Regional_Indicator,
  Pictograph,
  MidLetter,
  MidNum,
  MidNumLet,
  Single_Quote,
  Double_Quote,
  ExtendNumLet,
  Numeric,
  ALetter,
  Hebrew_Letter,
  PictographicLetter,
  ComplexLetter,
  HangulSyllable,
  Katakana,
  Kanji,
  HanSymbol,
  Ideograph,
} from './classes/word-classes.ts';
import { setOf } from './classes/sets.ts';
import { findDictionaryBreaks, type DictionaryUser } from './dictionaries/breaks.ts';
import type { BreakRules, Scanner } from './scanner.ts';

const NEWLINES = setOf(CR, LF, Newline);
const IGNORED = setOf(Extend, ZWJ);
const PICTOGRAPHS = setOf(Pictograph, PictographicLetter);
const LETTERS = setOf(ALetter, Hebrew_Letter, PictographicLetter, ComplexLetter);
const ALPHANUMERICS = LETTERS | setOf(Numeric, ExtendNumLet);
const BETWEEN_LETTERS = setOf(MidLetter, MidNumLet, Single_Quote);
const BETWEEN_DIGITS = setOf(MidNum, MidNumLet, Single_Quote);
const KANA_AND_HAN = setOf(Katakana, Kanji, HanSymbol);
const DIVIDED_BY_DICTIONARY = KANA_AND_HAN | setOf(ComplexLetter);
const WORD_LIKE = LETTERS | setOf(Numeric, Katakana, Kanji, Ideograph);
const WORD_LIKE_WHEN_JOINED = setOf(ExtendNumLet, Single_Quote, HanSymbol);
const SEPARATORS = setOf(Other, LF, Newline, WSegSpace);

const classOf = createCodePointMap(runs, wordClasses);

/** The classes that join `previous` when they come right after it. */
function adjacentFollowers(previous: number): number {
  if (previous === ZWJ) return PICTOGRAPHS; // WB3c
  if (previous === WSegSpace || previous === HangulSyllable) return 1 << previous; // WB3d
  return KANA_AND_HAN & (1 << previous) ? KANA_AND_HAN : 0;
}

/** The classes that join `base`, whatever is ignored between them. */
function followers(base: number): number {
  if (base === Hebrew_Letter) return ALPHANUMERICS | (1 << Single_Quote); // WB7a
  if (base === ExtendNumLet) return ALPHANUMERICS | (1 << Katakana); // WB13b
  if (ALPHANUMERICS & (1 << base)) return ALPHANUMERICS; // WB5, WB8 to WB10, WB13a
  return base === Katakana ? (1 << Katakana) | (1 << ExtendNumLet) : 0; // WB13, WB13a
}

/** The classes that join `base` across the punctuation `middle`. */
function followersAcross(base: number, middle: number): number {
  if (base === Numeric) return BETWEEN_DIGITS & (1 << middle) ? 1 << Numeric : 0; // WB11, WB12
  if (base === Hebrew_Letter && middle === Double_Quote) return 1 << Hebrew_Letter; // WB7b, WB7c
  return LETTERS & (1 << base) && BETWEEN_LETTERS & (1 << middle) ? LETTERS : 0; // WB6, WB7
}

/** Whether the first character from `position` on that is not ignored is one of `classes`. */
function comesNext(text: string, position: number, classes: number): boolean {
  for (let index = position; index < text.length;) {
    const codePoint = codePointAt(text, index);
    const member = 1 << classOf(codePoint);
    if (!(IGNORED & member)) return (classes & member) !== 0;
    index += codePoint > 0xffff ? 2 : 1;
  }
  return false;
}

/** ICU judges a segment by how it ends: `base` is its last character that is not ignored, `last` the very last. */
function isWordLike(base: number, last: number, isJoined: boolean): boolean {
  if (WORD_LIKE & (1 << base)) return true;
  return last === HangulSyllable || (isJoined && (WORD_LIKE_WHEN_JOINED & (1 << last)) !== 0);
}

/** Moves to the next boundary that the rules give, and returns the set of the classes that it passed. */
function advanceByRules(scanner: Scanner): number {
  const { text } = scanner;
  const first = codePointAt(text, scanner.position);
  let end = scanner.position + (first > 0xffff ? 2 : 1);
  let last = classOf(first);
  let base = last;
  let passed = 1 << last;
  let isJoined = false;
  let joining = base === Regional_Indicator ? passed : followers(base); // WB15, WB16

  if (last === CR && text.charAt(end) === '\n') end++; // WB3
  while (end < text.length && !(NEWLINES & passed)) {
    const codePoint = codePointAt(text, end);
    const next = classOf(codePoint);
    const nextEnd = end + (codePoint > 0xffff ? 2 : 1);
    if (!(IGNORED & (1 << next))) {
      const across = followersAcross(base, next);
      if (across !== 0 && comesNext(text, nextEnd, across)) joining = across;
      else if (joining & (1 << next) || adjacentFollowers(last) & (1 << next)) joining = followers(next);
      else break;
      base = next;
      isJoined = true;
    }
    last = next;
    passed |= 1 << next;
    end = nextEnd;
  }
  scanner.position = end;
  scanner.isWordLike = isWordLike(base, last, isJoined);
  return passed;
}

function canStartAt(text: string, position: number): boolean {
  const after = classOf(codePointAt(text, position));
  if (IGNORED & (1 << after)) return false;
  const before = classOf(codePointBefore(text, position));
  return (SEPARATORS & (1 << before)) !== 0 && !(adjacentFollowers(before) & (1 << after));
}

export function createWordRules(user: DictionaryUser): BreakRules {
  function advance(scanner: Scanner): void {
    if (!scanner.pending) {
      const start = scanner.position;
      if (!(advanceByRules(scanner) & DIVIDED_BY_DICTIONARY)) return;
      const end = scanner.position;
      // A handler of missing data may throw, which must not cost the caller a segment.
      scanner.position = start;
      scanner.pending = { ends: findDictionaryBreaks(scanner.text, start, end, user), next: 0 };
    }
    const { pending } = scanner;
    scanner.position = pending.ends[pending.next++];
    if (pending.next === pending.ends.length) scanner.pending = undefined;
  }

  return { advance, canStartAt };
}
