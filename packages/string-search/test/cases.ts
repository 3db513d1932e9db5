import type { StringSearchOptions } from 'intl402/string-search';

export type Case = [locale: string, options: StringSearchOptions, text: string, pattern: string, matches: number[][]];

/** Model-labelled. Most were checked against ICU; foldLetters, wholeWord and asymmetric follow from their definitions. */
export const CASES: Case[] = [
  ['da', {}, 'en gård', 'gaard', [[3, 7]]],
  ['da', {}, 'en gaard', 'gård', [[3, 8]]],
  ['da', {}, 'gaard', 'ard', []],
  ['da', {}, 'gard', 'ard', [[1, 4]]],
  ['sr', {}, 'nova šnala', 'snala', [[5, 10]]],
  ['sr-Latn', {}, 'nova šnala', 'snala', []],
  ['sr-Latn', { foldLetters: true }, 'nova šnala', 'snala', [[5, 10]]],
  [
    'fr',
    {},
    'cre\u0300me, crème',
    'creme',
    [
      [0, 6],
      [8, 13],
    ],
  ],
  ['de', {}, 'zu Fuß', 'fuss', [[3, 6]]],
  ['de', {}, 'zu Fuss', 'fuß', [[3, 7]]],
  ['de', {}, 'zu Fuß', 'fus', []],
  ['de', {}, 'Eisbär', 'baer', [[3, 6]]],
  ['en', { ignorePunctuation: true }, '--e-mail--', 'email', [[2, 8]]],
  ['en', {}, '--e-mail--', 'email', []],
  ['tr', {}, 'Irmak', 'ir', []],
  ['en', {}, 'Irmak', 'ir', [[0, 2]]],
  ['ja', {}, 'ｶﾒﾗ', 'かめら', [[0, 3]]],
  ['ar', {}, 'كَتَبَ', 'كتب', [[0, 6]]],
  ['en', { sensitivity: 'variant' }, 'e\u0301', 'e', []],
  [
    'en',
    { sensitivity: 'case' },
    'AÅa',
    'A',
    [
      [0, 1],
      [1, 2],
    ],
  ],
  ['en', {}, 'nanana', 'nana', [[0, 4]]],
  [
    'en',
    { overlapping: true },
    'nanana',
    'nana',
    [
      [0, 4],
      [2, 6],
    ],
  ],
  ['sk', { usage: 'sort' }, 'chlap hlava', 'hla', [[6, 9]]],
  ['en', { wholeWord: true }, 'concat cat', 'cat', [[7, 10]]],
  [
    'fr',
    { sensitivity: 'variant', asymmetric: true },
    'pate pâté Pâté',
    'pâté',
    [
      [5, 9],
      [10, 14],
    ],
  ],
];
