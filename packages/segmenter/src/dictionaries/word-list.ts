/**
 * The words of a dictionary. They are grouped by their first code unit, and a group is decoded when it is first
 * used. The encoder, scripts/slicers/segmenter/word-list.ts, describes the sections.
 */
import { ownSection, type Sections } from '../../../core/src/data/slice.ts';
import { decodeTable } from '../../../core/src/data/tables.ts';
import { readVarint } from '../../../core/src/data/varints.ts';
import { append } from '../../../core/src/es5/lists.ts';
import { createDictionary, type Dictionary } from '../../../core/src/es5/records.ts';

interface Group {
  /** Sorted by code units. */
  readonly words: readonly string[];
  readonly costs: readonly number[];
}

export interface WordList {
  readonly alphabet: string;
  readonly encodedWords: string;
  readonly encodedCosts: string;
  /** Where the group of each letter of the alphabet starts in the two sections, and where the last one ends. */
  readonly wordOffsets: readonly number[];
  readonly costOffsets: readonly number[];
  readonly groups: Dictionary<Group>;
  /** Compatibility forms, with what they are looked up as. */
  readonly folds: Dictionary<string>;
}

export interface Matches {
  /** Where each word that was found ends in the text, shortest first. */
  readonly ends: readonly number[];
  readonly costs: readonly number[];
  /** How many code units of the text are the start of some word. */
  readonly prefixLength: number;
}

const EMPTY_GROUP: Group = { words: [], costs: [] };

function readOffsets(lengths: string): number[] {
  const reader = { text: lengths, position: 0 };
  const offsets = [0];
  while (reader.position < lengths.length) append(offsets, offsets[offsets.length - 1] + readVarint(reader));
  return offsets;
}

export function openWordList(sections: Sections): WordList {
  const read = (name: string): string => ownSection(sections, name) || '';
  return {
    alphabet: read('alphabet'),
    encodedWords: read('words'),
    encodedCosts: read('costs'),
    wordOffsets: readOffsets(read('wordGroups')),
    costOffsets: readOffsets(read('costGroups')),
    groups: createDictionary(),
    folds: decodeTable(read('folds')),
  };
}

function decodeGroup(list: WordList, initial: string): Group {
  const letter = list.alphabet.indexOf(initial);
  if (letter < 0) return EMPTY_GROUP;
  const reader = { text: list.encodedWords, position: list.wordOffsets[letter] };
  const costReader = { text: list.encodedCosts, position: list.costOffsets[letter] };
  const words: string[] = [];
  const costs: number[] = [];
  let word = initial;
  while (reader.position < list.wordOffsets[letter + 1]) {
    word = word.slice(0, word.length - readVarint(reader));
    for (let count = readVarint(reader); count > 0; count--) word += list.alphabet.charAt(readVarint(reader));
    append(words, word);
    append(costs, list.encodedCosts === '' ? 0 : readVarint(costReader));
  }
  return { words, costs };
}

/** The first of the words from `start` to `end` whose code unit at `depth` is at least `code`. */
function lowerBound(words: readonly string[], start: number, end: number, depth: number, code: number): number {
  let low = start;
  let high = end;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (words[middle].charCodeAt(depth) < code) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The words that `text` has at `start`, as far as `limit`. */
export function matchWords(list: WordList, text: string, start: number, limit: number): Matches {
  const initial = text.charAt(start);
  const group = start < limit ? (list.groups[initial] ||= decodeGroup(list, initial)) : EMPTY_GROUP;
  const { words } = group;
  const ends: number[] = [];
  const costs: number[] = [];
  // The words from `low` to `high` are those that begin with the first `depth` code units.
  let low = 0;
  let high = words.length;
  let depth = 0;
  while (low < high) {
    depth++;
    if (words[low].length === depth) {
      append(ends, start + depth);
      append(costs, group.costs[low++]);
    }
    if (start + depth >= limit) break;
    const code = text.charCodeAt(start + depth);
    low = lowerBound(words, low, high, depth, code);
    high = lowerBound(words, low, high, depth, code + 1);
  }
  return { ends, costs, prefixLength: depth };
}
