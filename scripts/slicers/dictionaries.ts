/**
 * The word dictionaries of packages/segmenter. Besides its word list, a slice has the sections of `Spelling`, or
 * for Chinese and Japanese the table `folds`.
 */
import { CodePointMapData8, GeneralCategory } from 'icu';
import * as DICTIONARY_SCRIPTS from '../../packages/segmenter/src/classes/dictionary-scripts.ts';
import type { Spelling } from '../../packages/segmenter/src/dictionaries/lookahead.ts';
import { CODE_POINT_COUNT } from '../lib/code-point-maps.ts';
import { createSlice, type SlicerOutput } from '../lib/slicer.ts';
import { encodeTable, type Table } from '../lib/tables.ts';
import { readProperty } from '../lib/unicode-properties.ts';
import { findDictionary, readIcuData } from './segmenter/icu-tries.ts';
import { dictionaryScriptOf } from './segmenter/scripts.ts';
import { encodeWordList } from './segmenter/word-list.ts';

const { Thai, Lao, Khmer, Myanmar, Han } = DICTIONARY_SCRIPTS;

const HALF_WIDTH_SOUND_MARKS = ['\uff9e', '\uff9f'];

function range(first: number, last: number): string {
  return String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, offset) => first + offset));
}

const THAI_LEADING_VOWELS = range(0x0e40, 0x0e44);
const LAO_LEADING_VOWELS = range(0x0ec0, 0x0ec4);

/** Where ICU lets an unknown word end. Neither CLDR nor the UCD says. */
const SPELLINGS: readonly [id: string, script: number, spelling: Partial<Spelling>][] = [
  [
    'th',
    Thai,
    {
      initials: range(0x0e01, 0x0e2e) + THAI_LEADING_VOWELS,
      nonFinals: `\u0e31${THAI_LEADING_VOWELS}`,
      abbreviationSign: '\u0e2f',
      repetitionSign: '\u0e46',
    },
  ],
  [
    'lo',
    Lao,
    { initials: range(0x0e81, 0x0eae) + range(0x0edc, 0x0edd) + LAO_LEADING_VOWELS, nonFinals: LAO_LEADING_VOWELS },
  ],
  ['km', Khmer, { initials: range(0x1780, 0x17b3), nonFinals: '\u17d2' }],
  ['my', Myanmar, { initials: range(0x1000, 0x102a) }],
];

/** What NFKC makes of each character that it changes, and of each that composes with a sound mark. */
function findFolds(characters: readonly string[]): Table {
  const folds: Table = {};
  for (const character of characters) {
    const folded = character.normalize('NFKC');
    if (folded !== character) folds[character] = folded;
    for (const mark of HALF_WIDTH_SOUND_MARKS) {
      const composed = (character + mark).normalize('NFKC');
      if (composed.length === folded.length) folds[character + mark] = composed;
    }
  }
  return folds;
}

export function slice(): SlicerOutput {
  const icuData = readIcuData();
  const categories = readProperty(CodePointMapData8.createGeneralCategory(), GeneralCategory);
  const scriptsByCodePoint = Array.from({ length: CODE_POINT_COUNT }, (_, codePoint) => dictionaryScriptOf(codePoint));
  const charactersOf = (script: number): string[] =>
    scriptsByCodePoint.flatMap((own, codePoint) => (own === script ? String.fromCodePoint(codePoint) : []));
  const wordListOf = (script: number) =>
    encodeWordList(
      findDictionary(icuData, (codePoint) => scriptsByCodePoint[codePoint] === script),
      script === Han,
    );

  const slices = SPELLINGS.map(([id, script, spelling]) => {
    const marks = charactersOf(script).filter((character) => categories[character.codePointAt(0)!].endsWith('_Mark'));
    return createSlice('dictionaries', id, { ...spelling, marks: marks.join(''), ...wordListOf(script) });
  });
  slices.push(
    createSlice('dictionaries', 'zh', { folds: encodeTable(findFolds(charactersOf(Han))), ...wordListOf(Han) }),
    createSlice('dictionaries', 'ja', {}, ['dictionaries/zh']),
  );
  return { slices };
}
