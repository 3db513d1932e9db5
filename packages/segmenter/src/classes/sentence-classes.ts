/**
 * The classes of characters in the rules for sentences, named after the property values of
 * https://www.unicode.org/reports/tr29/ where there is one. The slicer takes every export for a class.
 */
export const Other = 0;
export const CR = 1;
export const LF = 2;
export const Sep = 3;
/** Extend and Format. */
export const Extend = 4;
export const Sp = 5;
export const Lower = 6;
export const Upper = 7;
export const OLetter = 8;
export const Numeric = 9;
export const ATerm = 10;
export const STerm = 11;
export const SContinue = 12;
export const Close = 13;
