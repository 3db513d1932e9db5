/**
 * A list of texts, prepared in one reading. Their letters are one string with a code unit for each, in which the
 * engine's own `indexOf` finds a pattern's. Where a match would start or end at each letter is known beforehand.
 */
import type { Weights } from '../../collator/src/data/weight-space.ts';
import { append, join } from '../../core/src/es5/lists.ts';
import { createDictionary, type Dictionary } from '../../core/src/es5/records.ts';
import type { BreakRules } from '../../segmenter/src/scanner.ts';
import { addNumber, createNumberList, finish, type NumberList } from './number-list.ts';
import { endOfMatch, startOfMatch, UNREAD } from './text/ranges.ts';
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

/** Notes that the letter which is added next may also be read as `elements`. */
function addUnfinished(builder: Builder, elements: readonly Weights[]): void {
  const { unfinished } = builder;
  let key = '';
  for (const { primary } of elements) {
    key += String.fromCharCode(codeOf(builder, primary));
    addNumber(unfinished.places, builder.starts.length);
    addNumber(unfinished.links, unfinished.lasts[`:${key}`] ?? 0);
    unfinished.lasts[`:${key}`] = unfinished.links.length;
  }
  unfinished.longest = Math.max(unfinished.longest, elements.length);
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
  let previous: Cluster | null = null;
  let cluster = text === '' ? null : clusterAt(reader, source, 0);
  builder.previousEnd = 0;
  for (let position = 0; cluster !== null;) {
    const end: number = position + cluster.length;
    const next: Cluster | null = end < text.length ? clusterAt(reader, source, end) : null;
    const isGrapheme = cluster.standsAlone && (!previous || previous.standsAlone) && (!next || next.standsAlone);
    if (isGrapheme && cluster.plainPrimary !== 0 && wordRules === undefined) {
      const code = (plainCodes[text.charCodeAt(position)] ||= codeOf(builder, cluster.plainPrimary));
      addLetter(builder, code, position, (builder.previousEnd = end));
    } else {
      addCluster(builder, reader, source, position, cluster);
    }
    previous = cluster;
    cluster = next;
    position = end;
  }
  addLetter(builder, SEPARATOR, 0, 0);
}

function createBuilder(texts: readonly string[]): Builder {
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
    nextCode: SEPARATOR + 1,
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
  const builder = createBuilder(texts);
  const separators = createNumberList(texts.length, false);
  for (const text of texts) {
    addText(builder, reader, createSource(text, wordRules));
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
  };
}
