/**
 * The classes of characters in the rules for graphemes, named after the property values of
 * https://www.unicode.org/reports/tr29/ where there is one. The slicer takes every export for a class.
 */
export const Other = 0;
export const CR = 1;
export const LF = 2;
export const Control = 3;
export const Prepend = 4;
export const SpacingMark = 5;
/** Extend, where it may also stand inside a conjunct. */
export const Extend = 6;
/** Extend, where it ends a conjunct. */
export const NonJoiner = 7;
export const Linker = 8;
export const ZWJ = 9;
export const Consonant = 10;
export const Pictograph = 11;
export const Regional_Indicator = 12;
export const L = 13;
export const V = 14;
export const T = 15;
export const LV = 16;
export const LVT = 17;
