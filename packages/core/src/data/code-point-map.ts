/**
 * A small number for every code point, such as its class in some rules. The data is a value and a length for
 * each run of equal values, as varints. The encoder is scripts/lib/code-point-maps.ts.
 */
import { findLastAtMost } from '../es5/binary-search.ts';
import { append } from '../es5/lists.ts';
import { createDictionary } from '../es5/records.ts';
import { readVarint } from './varints.ts';

export type CodePointMap = (codePoint: number) => number;

const PAGE_BITS = 7;
const PAGE_MASK = (1 << PAGE_BITS) - 1;
/** Only the first two planes are unpacked, which bounds the memory. */
const LAST_PAGED = 0x1ffff;

/** Decodes the runs only as far as they are needed, and unpacks a page when it is first used. */
export function createCodePointMap(encoded: string): CodePointMap {
  const reader = { text: encoded, position: 0 };
  const starts: number[] = [];
  const values: number[] = [];
  const pages = createDictionary<number[]>();
  let decodedEnd = 0;

  function search(codePoint: number): number {
    while (decodedEnd <= codePoint) {
      append(starts, decodedEnd);
      append(values, readVarint(reader));
      decodedEnd += readVarint(reader);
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
