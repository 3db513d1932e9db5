/**
 * A list of texts, prepared in one reading. Their letters are one string with a code unit for each, in which the
 * engine's own `indexOf` finds a pattern's. Where a match would start or end at each letter is known beforehand.
 */
import type { Weights } from '../../collator/src/data/weight-space.ts';
import { append, join } from '../../core/src/es5/lists.ts';
import { createDictionary, type Dictionary } from '../../core/src/es5/records.ts';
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
import { addNumber, createNumberList, finish, type NumberList } from './number-list.ts';
import { endOfMatch, NONE, startOfMatch, UNREAD } from './text/ranges.ts';
import { clusterAt, type Reader } from './text/reader.ts';
import { createSource, type Source } from './text/source.ts';
import type { Cluster } from './text/spell.ts';

export interface LetterIndex {
  /** By primary weight. */
  readonly codes: Dictionary<number>;
  /** The letters of each text, with `SEPARATOR` after them. */
  readonly letters: string;
  /** For each text, where its separator is. */
  readonly separators: readonly number[];
  /** For each letter, one more than the position in its text, so that 0 stands for none. */
  readonly starts: readonly number[];
  readonly ends: readonly number[];
  /** For `typeAhead`: by the letters that an unfinished text begins with, where the finished ones are. */
  readonly unfinished: Unfinished;
  /** The texts with a number that is not spelled by its digits, where others are. */
  readonly withOddNumbers: readonly number[];
}

/** Linked lists, from the last place to the first. A link is one more than an index, so that 0 ends a list. */
interface Unfinished {
  readonly lasts: Dictionary<number>;
  readonly places: NumberList;
  readonly links: NumberList;
  /** In letters. */
  longest: number;
}

interface Builder {
  readonly codes: Dictionary<number>;
  /** The same by code unit, for plain characters, which is faster. */
  readonly plainCodes: number[];
  nextCode: number;
  readonly spellsDigits: boolean;
  /** Of the text that is being added. */
  hasOddNumber: boolean;
  /** Of the last letter of the text that is being added. */
  previousEnd: number;
  /** The letters, of which the last are still numbers. */
  readonly chunks: string[];
  readonly chunk: number[];
  chunkLength: number;
  readonly starts: NumberList;
  readonly ends: NumberList;
  readonly unfinished: Unfinished;
}

const SEPARATOR = 1;
/** All letters share it for which no code is left. It is the last before the surrogates. */
export const SHARED_CODE = 0xd7ff;
const CHUNK_LENGTH = 1024;

function codeOf(builder: Builder, primary: number): number {
  return (builder.codes[primary] ??= builder.nextCode < SHARED_CODE ? builder.nextCode++ : SHARED_CODE);
}

function endChunk(builder: Builder): void {
  append(builder.chunks, String.fromCharCode.apply(undefined, builder.chunk).slice(0, builder.chunkLength));
  builder.chunkLength = 0;
}

function addLetter(builder: Builder, code: number, start: number, end: number): void {
  builder.chunk[builder.chunkLength++] = code;
  if (builder.chunkLength === CHUNK_LENGTH) endChunk(builder);
  addNumber(builder.starts, start + 1);
  addNumber(builder.ends, end + 1);
}

/** Notes that the letter which is added next may also be read as the letters `key`. */
function addBeginning({ unfinished, starts }: Builder, key: string): void {
  addNumber(unfinished.places, starts.length);
  addNumber(unfinished.links, unfinished.lasts[`:${key}`] ?? 0);
  unfinished.lasts[`:${key}`] = unfinished.links.length;
  unfinished.longest = Math.max(unfinished.longest, key.length);
}

function addUnfinished(builder: Builder, elements: readonly Weights[]): void {
  let key = '';
  for (const { primary } of elements) addBeginning(builder, (key += String.fromCharCode(codeOf(builder, primary))));
}

function addDigits(builder: Builder, reader: Reader, source: Source, position: number, after: number): void {
  const { text } = source;
  const first = skipZeros(reader, text, position, after);
  const end = endOfMatch(reader, source, after, UNREAD);
  if (first > position) addBeginning(builder, String.fromCharCode(NUMBER_START, DIGIT_ZERO));
  addLetter(builder, NUMBER_START, startOfMatch(reader, source, position, builder.previousEnd), end);
  for (let index = first; index < after; index++)
    addLetter(builder, DIGIT_ZERO + digitAt(reader, text, index), NONE, end);
  addLetter(builder, NUMBER_END, NONE, end);
  builder.previousEnd = after;
}

/** Null at the end of the text, and at a number that is spelled by its digits. */
function readCluster(builder: Builder, reader: Reader, source: Source, position: number): Cluster | null {
  const { text } = source;
  if (position === text.length || (builder.spellsDigits && measureNumber(reader, text, position) > 0)) return null;
  const cluster = clusterAt(reader, source, position);
  if (builder.spellsDigits && cluster.length > 1) {
    builder.hasOddNumber ||= hasDigit(reader, text, position, position + cluster.length);
  }
  return cluster;
}

function addCluster(builder: Builder, reader: Reader, source: Source, position: number, cluster: Cluster): void {
  for (let letter = cluster.first; letter !== null; letter = letter.next) {
    const { next, unfinished } = letter;
    if (unfinished !== null) for (const elements of unfinished) addUnfinished(builder, elements);
    const start = startOfMatch(reader, source, position + letter.start, builder.previousEnd);
    builder.previousEnd = position + letter.end;
    const end = endOfMatch(reader, source, position + letter.end, next ? position + next.start : UNREAD);
    addLetter(builder, codeOf(builder, letter.primary), start, end);
  }
}

function addText(builder: Builder, reader: Reader, source: Source): void {
  const { text, wordRules } = source;
  const { plainCodes } = builder;
  const { length } = text;
  let followsBoundary = true;
  builder.previousEnd = 0;
  builder.hasOddNumber = false;
  let cluster = readCluster(builder, reader, source, 0);
  for (let position = 0; position < length;) {
    const end: number = position + (cluster ? cluster.length : measureNumber(reader, text, position));
    const next = readCluster(builder, reader, source, end);
    const isGrapheme = followsBoundary && (next ? next.standsAlone : end === length);
    if (!cluster) {
      addDigits(builder, reader, source, position, end);
    } else if (isGrapheme && cluster.standsAlone && cluster.plainPrimary !== 0 && wordRules === undefined) {
      const code = (plainCodes[text.charCodeAt(position)] ||= codeOf(builder, cluster.plainPrimary));
      addLetter(builder, code, position, (builder.previousEnd = end));
    } else {
      addCluster(builder, reader, source, position, cluster);
    }
    followsBoundary = cluster !== null && cluster.standsAlone;
    cluster = next;
    position = end;
  }
  addLetter(builder, SEPARATOR, 0, 0);
}

function createBuilder(reader: Reader, texts: readonly string[]): Builder {
  let capacity = 0;
  let isNarrow = true;
  for (const text of texts) {
    capacity += text.length + 1;
    isNarrow &&= text.length < 0xffff;
  }
  const chunk: number[] = [];
  while (chunk.length < CHUNK_LENGTH) append(chunk, 0);
  const [places, links] = [createNumberList(0, false), createNumberList(0, false)];
  return {
    codes: createDictionary(),
    plainCodes: createNumberList(0x10000, true).values,
    nextCode: spellsDigits(reader) ? DIGIT_ZERO + 10 : SEPARATOR + 1,
    spellsDigits: spellsDigits(reader),
    hasOddNumber: false,
    previousEnd: 0,
    chunks: [],
    chunk,
    chunkLength: 0,
    starts: createNumberList(capacity, isNarrow),
    ends: createNumberList(capacity, isNarrow),
    unfinished: { lasts: createDictionary(), places, links, longest: 0 },
  };
}

export function createLetterIndex(
  reader: Reader,
  wordRules: BreakRules | undefined,
  texts: readonly string[],
): LetterIndex {
  const builder = createBuilder(reader, texts);
  const separators = createNumberList(texts.length, false);
  const withOddNumbers: number[] = [];
  for (const text of texts) {
    addText(builder, reader, createSource(text, wordRules));
    if (builder.hasOddNumber) append(withOddNumbers, separators.length);
    addNumber(separators, builder.starts.length - 1);
  }
  endChunk(builder);
  const { codes, chunks, starts, ends, unfinished } = builder;
  return {
    codes,
    letters: join(chunks, ''),
    separators: finish(separators),
    starts: finish(starts),
    ends: finish(ends),
    unfinished,
    withOddNumbers,
  };
}
