/** Texts for property tests, of the boundary rules and of what is built on them. */
import fc from 'fast-check';

/** At least one character of every class in the rules, and lone surrogates. */
const CHARACTERS = [
  ...'abAB 1.,:;\'"_!?)-\r\n\t\u2028\u00ad\u0301\u200c\u200d\u0600\u0903\u094d\u0915\u05d0\u2139\u3002',
  ...'\u1100\u1161\u11a8\uac00\uac01😀🏽🇩🇪学校のカメラｶﾞー々〆㌀𠮷ภาษไทยๆ',
  '\ud83d',
  '\ude00',
];

export const anyText = fc.string({ unit: fc.constantFrom(...CHARACTERS), maxLength: 24, size: 'max' });
