/**
 * The classes of characters in the rules for words, named after the property values of
 * https://www.unicode.org/reports/tr29/ where there is one. The slicer takes every export for a class.
 */
export const Other = 0;
export const CR = 1;
export const LF = 2;
export const Newline = 3;
/** Extend and Format. */
export const Extend = 4;
export const ZWJ = 5;
export const WSegSpace = 6;
export const Regional_Indicator = 7;
export const Pictograph = 8;
export const MidLetter = 9;
export const MidNum = 10;
export const MidNumLet = 11;
export const Single_Quote = 12;
export const Double_Quote = 13;
export const ExtendNumLet = 14;
export const Numeric = 15;
export const ALetter = 16;
export const Hebrew_Letter = 17;
export const PictographicLetter = 18;
/** A letter of a South East Asian script that has no spaces between words. */
export const ComplexLetter = 19;
export const HangulSyllable = 20;
export const Katakana = 21;
/** Hiragana, and the ideographs of Han. */
export const Kanji = 22;
/** The rest of Han: radicals and iteration marks. */
export const HanSymbol = 23;
/** An ideograph of another script. */
export const Ideograph = 24;
