/**
 * A small number for every code point, such as its class in some rules. The data describes the runs of equal values,
 * as varints: first all their values, then a space and all their lengths, which gzip better apart. The encoder is
 * scripts/lib/code-point-maps.ts.
 */
import { findLastAtMost } from '../es5/binary-search.ts';
import { append } from '../es5/lists.ts';
import { createDictionary } from '../es5/records.ts';
import { FINAL_ZERO, readVarint, type VarintReader } from './varints.ts';

export type CodePointMap = (codePoint: number) => number;

const PAGE_BITS = 7;
const PAGE_MASK = (1 << PAGE_BITS) - 1;
/** Only the first two planes are unpacked, which bounds the memory. */
const LAST_PAGED = 0x1ffff;

/**
 * Decodes the runs only as far as they are needed, and unpacks a page when it is first used. Maps that share their runs
 * each have a `column`, in which a run's value is the index of a one-digit varint.
 */
export function createCodePointMap(encoded: string, column?: string): CodePointMap {
  const valueReader: VarintReader = { text: encoded, position: 0 };
  const lengthReader: VarintReader = { text: encoded, position: encoded.indexOf(' ') + 1 };
  const starts: number[] = [];
  const values: number[] = [];
  const pages = createDictionary<number[]>();
  let decodedEnd = 0;

  function search(codePoint: number): number {
    while (decodedEnd <= codePoint) {
      append(starts, decodedEnd);
      const value = readVarint(valueReader);
      append(values, column ? column.charCodeAt(value) - FINAL_ZERO : value);
      decodedEnd += readVarint(lengthReader);
    }
    return values[findLastAtMost(starts, codePoint)];
  }

  function unpack(pageNumber: number): number[] {
    const page: number[] = [];
    for (let offset = 0; offset <= PAGE_MASK; offset++) append(page, search((pageNumber << PAGE_BITS) + offset));
    return (pages[pageNumber] = page);
  }

  return (codePoint) => {
    if (codePoint > LAST_PAGED) return search(codePoint);
    return (pages[codePoint >> PAGE_BITS] || unpack(codePoint >> PAGE_BITS))[codePoint & PAGE_MASK];
  };
}
