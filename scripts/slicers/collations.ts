/**
 * A slice for each opt-in collation type, with a section for each locale that has rules for it, and one for the
 * radical-stroke order of ideographs.
 */
import { HAN_ORDER_ID } from '../../packages/collator/src/data/han-order.ts';
import { FIRST_HAN_RANK, implicitRank } from '../../packages/collator/src/data/weight-space.ts';
import type { Slice } from '../../packages/core/src/data/slice.ts';
import { createSlice, type SlicerOutput } from '../lib/slicer.ts';
import { encodeTable } from '../lib/tables.ts';
import { encodeBlocks } from './collation/blocks.ts';
import { listOptInTypes, sourcesOf } from './collation/catalogue.ts';
import { compileTailoring } from './collation/encode-collation.ts';
import { encodeHanOrder } from './collation/encode-han-order.ts';
import { readRoot, type Root } from './collation/root.ts';

function sliceHanOrder({ source }: Root): Slice {
  const places = source.radicalStrokeOrder.map((codePoint, place): [number, number] => [
    implicitRank(codePoint, source.ideographs) - FIRST_HAN_RANK,
    place,
  ]);
  return createSlice('collations', HAN_ORDER_ID, { order: encodeTable(encodeBlocks(places, encodeHanOrder)) });
}

function sliceType(root: Root, type: string): Slice {
  const sections = sourcesOf(type).map((source) => [source, encodeTable(compileTailoring(root, source, type))]);
  return createSlice('collations', type, Object.fromEntries(sections));
}

export function slice(): SlicerOutput {
  const root = readRoot();
  return { slices: [sliceHanOrder(root), ...listOptInTypes().map((type) => sliceType(root, type))] };
}
