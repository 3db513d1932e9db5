/**
 * The format of a block of mappings. The encoder is scripts/slicers/collation/encode-mappings.ts.
 *
 * A mapping starts with its distance from the last code point, times `MAPPING_STEP`, plus flags. A prefix and a
 * suffix follow if it has a context, then a count unless it has one element, then the elements. In place of a mapping,
 * `REPEAT` and a count stand for that many copies of the last one's text, which makes a run of ascending weights.
 *
 * An element starts with a sum of flags and its case times `CASE_STEP`. The weights that the flags announce follow.
 * A primary weight is stored as its distance from the last of its kind: in ranks for the root's, else exactly.
 */
import { readList, readSigned } from '../../../core/src/data/number-lists.ts';
import { readVarint, type VarintReader } from '../../../core/src/data/varints.ts';
import { append } from '../../../core/src/es5/lists.ts';
import { createDictionary, type Dictionary } from '../../../core/src/es5/records.ts';
import type { Mapping } from '../elements/matching.ts';
import { COMMON_WEIGHT, LOWER_GAP, PRIMARY_GAP, type Weights } from './weight-space.ts';

export const REPEAT = 0;
export const HAS_CONTEXT = 1;
export const HAS_COUNT = 2;
export const MAPPING_STEP = 4;

export const HAS_ROOT_PRIMARY = 1;
export const HAS_TAILORED_PRIMARY = 2;
export const HAS_SECONDARY = 4;
export const HAS_TERTIARY = 8;
export const CASE_STEP = 16;

export type Mappings = Mapping<Weights>[];

/** What the next mapping's distances are counted from. */
export interface BlockState {
  codePoint: number;
  rootRank: number;
  tailoredPrimary: number;
}

const NO_CONTEXT: readonly number[] = [];

export function createBlockState(start: number): BlockState {
  return { codePoint: start - 1, rootRank: 0, tailoredPrimary: 0 };
}

/** Twice the rank of a root weight, or twice a tailored weight plus one. */
function readLowerWeight(reader: VarintReader): number {
  const value = readVarint(reader);
  return value & 1 ? value >> 1 : (value >> 1) * LOWER_GAP;
}

function readWeights(reader: VarintReader, state: BlockState): Weights {
  const flags = readVarint(reader);
  let primary = 0;
  if (flags & HAS_ROOT_PRIMARY) primary = (state.rootRank += readSigned(reader)) * PRIMARY_GAP;
  if (flags & HAS_TAILORED_PRIMARY) primary = state.tailoredPrimary += readSigned(reader);
  const secondary = flags & HAS_SECONDARY ? readLowerWeight(reader) : COMMON_WEIGHT;
  const tertiary = flags & HAS_TERTIARY ? readLowerWeight(reader) : COMMON_WEIGHT;
  return { primary, secondary, tertiary, letterCase: Math.floor(flags / CASE_STEP) };
}

function readElements(reader: VarintReader, state: BlockState): Weights[] {
  const elements: Weights[] = [];
  for (let count = readVarint(reader); count > 0; count--) append(elements, readWeights(reader, state));
  return elements;
}

/** Most lists have one item. A literal makes those sooner than `append`, and leaves no spare room in them. */
function readMapping(reader: VarintReader, flags: number, state: BlockState, block: Dictionary<Mappings>): void {
  const codePoint = (state.codePoint += Math.floor(flags / MAPPING_STEP));
  const prefix = flags & HAS_CONTEXT ? readList(reader, codePoint) : NO_CONTEXT;
  const suffix = flags & HAS_CONTEXT ? readList(reader, codePoint) : NO_CONTEXT;
  const elements = flags & HAS_COUNT ? readElements(reader, state) : [readWeights(reader, state)];
  const mapping: Mapping<Weights> = { prefix, suffix, elements };
  if (flags < MAPPING_STEP) append(block[codePoint]!, mapping);
  else block[codePoint] = [mapping];
}

export function decodeMappings(reader: VarintReader, start: number): Dictionary<Mappings> {
  const block = createDictionary<Mappings>();
  const state = createBlockState(start);
  const { text } = reader;
  let lastFlags = 0;
  let lastPosition = 0;
  while (reader.position < text.length) {
    const flags = readVarint(reader);
    if (flags === REPEAT) {
      for (let count = readVarint(reader); count > 0; count--) {
        readMapping({ text, position: lastPosition }, lastFlags, state, block);
      }
    } else {
      lastPosition = reader.position;
      readMapping(reader, (lastFlags = flags), state, block);
    }
  }
  return block;
}
