/**
 * The classes of characters in the rules of https://www.unicode.org/reports/tr29/, under the names of the
 * property values where there is one. The slicer shares them.
 */

export const GRAPHEME_CLASSES = {
  Other: 0,
  CR: 1,
  LF: 2,
  Control: 3,
  Prepend: 4,
  SpacingMark: 5,
  /** Extend, where it may also stand inside a conjunct. */
  Extend: 6,
  /** Extend, where it ends a conjunct. */
  NonJoiner: 7,
  Linker: 8,
  ZWJ: 9,
  Consonant: 10,
  Pictograph: 11,
  Regional_Indicator: 12,
  L: 13,
  V: 14,
  T: 15,
  LV: 16,
  LVT: 17,
} as const;

export const WORD_CLASSES = {
  Other: 0,
  CR: 1,
  LF: 2,
  Newline: 3,
  /** Extend and Format. */
  Extend: 4,
  ZWJ: 5,
  WSegSpace: 6,
  Regional_Indicator: 7,
  Pictograph: 8,
  MidLetter: 9,
  MidNum: 10,
  MidNumLet: 11,
  Single_Quote: 12,
  Double_Quote: 13,
  ExtendNumLet: 14,
  Numeric: 15,
  ALetter: 16,
  Hebrew_Letter: 17,
  PictographicLetter: 18,
  /** A letter of a South East Asian script that has no spaces between words. */
  ComplexLetter: 19,
  HangulSyllable: 20,
  Katakana: 21,
  /** Hiragana, and the ideographs of Han. */
  Kanji: 22,
  /** The rest of Han: radicals and iteration marks. */
  HanSymbol: 23,
  /** An ideograph of another script. */
  Ideograph: 24,
} as const;

export const SENTENCE_CLASSES = {
  Other: 0,
  CR: 1,
  LF: 2,
  Sep: 3,
  /** Extend and Format. */
  Extend: 4,
  Sp: 5,
  Lower: 6,
  Upper: 7,
  OLetter: 8,
  Numeric: 9,
  ATerm: 10,
  STerm: 11,
  SContinue: 12,
  Close: 13,
} as const;

/** Which dictionary divides a character's words, by the script's name. */
export const DICTIONARY_SCRIPTS = { None: 0, Thai: 1, Lao: 2, Khmer: 3, Myanmar: 4, Han: 5 } as const;

/** A set of classes as a bit mask, to be tested with `set & (1 << member)`. */
export function setOf(...members: number[]): number {
  let set = 0;
  for (const member of members) set |= 1 << member;
  return set;
}
