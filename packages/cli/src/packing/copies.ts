/** Finds where a text repeats itself or a preamble. */
import { MIN_COPY } from '../../../core/src/packs/compressed-text.ts';

/** How many earlier places with the same hash are tried. */
const MAX_TRIES = 32;

/** A copy this long is taken as it is, without a search of the places within it. */
const LONG_COPY = 32;

/** The range of its length must be a symbol. */
const MAX_COPY = 0xffff;

const HASH_BITS = 15;

/** The copies that can start at place `n` of a text are those from `starts[n]` to `starts[n + 1]`: ever longer and farther. */
export interface Copies {
  readonly starts: Int32Array;
  readonly lengths: number[];
  readonly distances: number[];
}

/** The places of a text, chained by the hash of what follows them, the latest first. */
interface Index {
  readonly units: Uint16Array;
  readonly latest: Int32Array;
  readonly earlier: Int32Array;
  /** The places below this are in the chains. */
  count: number;
}

function hashAt(units: Uint16Array, place: number): number {
  let hash = 0;
  for (let offset = 0; offset < MIN_COPY; offset++) hash = Math.imul(hash + units[place + offset], 0x9e3779b1);
  return hash >>> (32 - HASH_BITS);
}

/** An index of the text of `base`, followed by `text`. */
function extendIndex(base: Index, text: string): Index {
  const units = new Uint16Array(base.units.length + text.length);
  units.set(base.units);
  for (let index = 0; index < text.length; index++) units[base.units.length + index] = text.charCodeAt(index);
  const earlier = new Int32Array(units.length);
  earlier.set(base.earlier);
  return { units, latest: base.latest.slice(), earlier, count: base.count };
}

function indexUpTo(index: Index, end: number): void {
  const { units, latest, earlier } = index;
  for (; index.count < end && index.count + MIN_COPY <= units.length; index.count++) {
    const hash = hashAt(units, index.count);
    earlier[index.count] = latest[hash];
    latest[hash] = index.count;
  }
}

/** Gives the length of the longest. */
function addCopiesAt(copies: Copies, index: Index, place: number): number {
  const { units, latest, earlier } = index;
  const limit = Math.min(MAX_COPY, units.length - place);
  let longest = MIN_COPY - 1;
  indexUpTo(index, place);
  let from = latest[hashAt(units, place)];
  for (let tries = 0; from >= 0 && tries < MAX_TRIES && longest < limit; from = earlier[from], tries++) {
    if (units[from + longest] !== units[place + longest]) continue;
    let length = 0;
    while (length < limit && units[from + length] === units[place + length]) length++;
    if (length <= longest) continue;
    copies.lengths.push((longest = length));
    copies.distances.push(place - from);
  }
  return longest;
}

export function createCopyFinder(preamble: string): (text: string) => Copies {
  const latest = new Int32Array(1 << HASH_BITS).fill(-1);
  const base = extendIndex({ units: new Uint16Array(0), latest, earlier: new Int32Array(0), count: 0 }, preamble);
  indexUpTo(base, preamble.length);
  return (text) => {
    const index = extendIndex(base, text);
    const copies: Copies = { starts: new Int32Array(text.length + 1), lengths: [], distances: [] };
    for (let place = 0, next = 0; place < text.length; place++) {
      if (place >= next && place + MIN_COPY <= text.length) {
        const longest = addCopiesAt(copies, index, preamble.length + place);
        if (longest >= LONG_COPY) next = place + longest;
      }
      copies.starts[place + 1] = copies.lengths.length;
    }
    return copies;
  };
}
