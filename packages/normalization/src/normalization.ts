/** The character properties that NFD needs: https://www.unicode.org/reports/tr15/ */
import { table } from '../../../data/embedded/normalization.ts';
import { createBlockLookup } from '../../core/src/data/blocks.ts';
import { readSigned } from '../../core/src/data/number-lists.ts';
import { findInTable } from '../../core/src/data/tables.ts';
import { readVarint, type VarintReader } from '../../core/src/data/varints.ts';
import { append } from '../../core/src/es5/lists.ts';
import { createDictionary, type Dictionary } from '../../core/src/es5/records.ts';
import { decomposeHangul } from './hangul.ts';

interface Properties {
  readonly combiningClass: number;
  readonly decomposition: readonly number[] | undefined;
}

/**
 * Each entry has its distance from the last one, its combining class, and the length of its full decomposition.
 * The first code point of that is stored as its distance from the first of the decomposition before.
 */
function decodeBlock(reader: VarintReader, start: number): Dictionary<Properties> {
  const block = createDictionary<Properties>();
  let codePoint = start;
  let base = start;
  while (reader.position < reader.text.length) {
    codePoint += readVarint(reader);
    const combiningClass = readVarint(reader);
    const length = readVarint(reader);
    const decomposition = length === 0 ? undefined : [(base += readSigned(reader))];
    while (decomposition && decomposition.length < length) append(decomposition, readVarint(reader));
    block[codePoint] = { combiningClass, decomposition };
  }
  return block;
}

const findProperties = createBlockLookup((key) => findInTable(table, key), decodeBlock);

/** The full canonical decomposition, which for most code points is the code point alone. */
export function decompose(codePoint: number): readonly number[] {
  return decomposeHangul(codePoint) ?? findProperties(codePoint)?.decomposition ?? [codePoint];
}

/** Canonical_Combining_Class. */
export function combiningClassOf(codePoint: number): number {
  return findProperties(codePoint)?.combiningClass ?? 0;
}
