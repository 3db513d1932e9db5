/** Passing over text in which no match can begin, with one look-up for most code units. */
import { createDictionary } from '../../../core/src/es5/records.ts';
import type { Cluster, TextElement } from './spell.ts';

/** By code unit, the hash of each that has been read and joins nothing before it. Others have 0, or none. */
export type Hashes = Record<number, number>;

/** What the reader knows of single code units. */
interface Known {
  readonly pages: readonly (readonly (Cluster | null)[])[];
  readonly hashes: Hashes;
}

const IGNORABLE = 255;

export function createHashes(): Hashes {
  return typeof Uint8Array === 'function' ? new Uint8Array(0x10000) : (createDictionary() as Hashes);
}

/** A byte that equal letters share, and few others. */
export function hashLetter(primary: number): number {
  return (primary % (IGNORABLE - 1)) + 1;
}

/** Of the elements of a cluster. It is 0 for several letters, and for one that is others while it is typed. */
export function hashElements(first: TextElement | null): number {
  if (first === null) return IGNORABLE;
  return first.next === null && first.unfinished === null ? hashLetter(first.primary) : 0;
}

/**
 * From the cluster at `start`, the first at which letters with the hashes `first` and `second` may begin, or the last
 * before `end`. If there is none in the rest of the text, it is the text's length. `second` is 0 for one letter.
 */
export function skipOtherLetters(
  known: Known,
  text: string,
  start: number,
  end: number,
  first: number,
  second: number,
): number {
  const { hashes, pages } = known;
  for (let position = start; position < end; position++) {
    const unit = text.charCodeAt(position);
    const hash = hashes[unit];
    if (hash > 0) {
      if (hash !== first) continue;
      if (second === 0 || position + 2 >= end) return position;
      const next = hashes[text.charCodeAt(position + 1)];
      // What follows the next character could make another letter of it.
      const isOther = next > 0 && next !== second && next !== IGNORABLE && hashes[text.charCodeAt(position + 2)] > 0;
      if (!isOther) return position;
    } else {
      if (position === start) return start;
      // A character that could have joined the one before it, such as a virama, mostly does not.
      const cluster = pages[unit >> 8][unit & 0xff];
      if (cluster === null || cluster.hash === 0 || cluster.hash === first) return position - 1;
      const before = text.charCodeAt(position - 1);
      if ((pages[before >> 8][before & 0xff]!.joinsAfter & cluster.joinsBefore) !== 0) return position - 1;
    }
  }
  return end === text.length ? end : Math.max(end - 1, start);
}
