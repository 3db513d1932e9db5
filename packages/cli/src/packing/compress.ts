/** The encoder for core/src/packs/compressed-text.ts. */
import {
  contextAfter,
  DISTANCE,
  FIRST_LITERAL,
  HEADER,
  SYMBOL,
  SYMBOLS,
} from '../../../core/src/packs/compressed-text.ts';
import { codeNumber } from '../../../core/src/packs/range-coding.ts';
import { encodeRange } from './range-encoder.ts';

/** Rough costs in bits: of a literal, and of a copy besides the bits of its distance. */
const LITERAL_BITS = 4;
const COPY_BITS = 8;

const MIN_COPY = 4;
const MAX_COPY = FIRST_LITERAL - 1;

/** How many earlier places with the same hash are tried. */
const MAX_TRIES = 24;

const HASH_BITS = 15;

interface Copy {
  readonly length: number;
  readonly distance: number;
  /** The bits that it saves against literals. */
  readonly gain: number;
}

const NO_COPY: Copy = { length: 0, distance: 0, gain: 0 };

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

function findCopy(index: Index, place: number): Copy {
  const { units, latest, earlier } = index;
  const limit = Math.min(MAX_COPY, units.length - place);
  if (limit < MIN_COPY) return NO_COPY;
  indexUpTo(index, place);
  let best = NO_COPY;
  for (
    let from = latest[hashAt(units, place)], tries = 0;
    from >= 0 && tries < MAX_TRIES;
    from = earlier[from], tries++
  ) {
    let length = 0;
    while (length < limit && units[from + length] === units[place + length]) length++;
    const distance = place - from;
    const gain = length * LITERAL_BITS - COPY_BITS - (32 - Math.clz32(distance));
    if (gain > best.gain) best = { length, distance, gain };
  }
  return best;
}

/** Each step is a symbol, and for a copy its distance. A copy waits for a better one that starts a place later. */
function listSteps(index: Index, start: number): { symbols: number[]; distances: number[] } {
  const symbols: number[] = [];
  const distances: number[] = [];
  let copy = findCopy(index, start);
  for (let place = start; place < index.units.length;) {
    const next = findCopy(index, place + 1);
    const isTaken = copy.gain > 0 && copy.gain >= next.gain;
    symbols.push(isTaken ? copy.length : FIRST_LITERAL + index.units[place]);
    distances.push(isTaken ? copy.distance : 0);
    place += isTaken ? copy.length : 1;
    copy = isTaken ? findCopy(index, place) : next;
  }
  return { symbols, distances };
}

/** Common symbols get low ranks. Those whose ranks are equally long are in order, which keeps the table's steps small. */
function rankSymbols(symbols: readonly number[]): number[] {
  const counts = new Map<number, number>();
  for (const symbol of symbols) counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
  const byCount = [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!);
  const lengths = new Map(byCount.map((symbol, rank) => [symbol, 32 - Math.clz32(rank + 1)]));
  return byCount.sort((a, b) => lengths.get(a)! - lengths.get(b)! || a - b);
}

/** Gives the function that compresses a text which follows `preamble`, after the numbers of a header. */
export function createCompressor(preamble: string): (header: readonly number[], text: string) => string {
  const latest = new Int32Array(1 << HASH_BITS).fill(-1);
  const base = extendIndex({ units: new Uint16Array(0), latest, earlier: new Int32Array(0), count: 0 }, preamble);
  indexUpTo(base, preamble.length);
  return (header, text) => {
    const { symbols, distances } = listSteps(extendIndex(base, text), preamble.length);
    const table = rankSymbols(symbols);
    const ranks = new Map(table.map((symbol, rank) => [symbol, rank]));
    const tableSteps = table.map((symbol, rank) => (symbol - (table[rank - 1] ?? 0) + SYMBOLS) % SYMBOLS);
    return encodeRange((encoder) => {
      for (const value of [...header, text.length, table.length, ...tableSteps])
        codeNumber(encoder, HEADER, HEADER, value);
      for (let step = 0, written = 0; step < symbols.length; step++) {
        codeNumber(encoder, contextAfter(written && text.charCodeAt(written - 1)), SYMBOL, ranks.get(symbols[step]));
        if (distances[step]) codeNumber(encoder, DISTANCE, DISTANCE, distances[step]);
        written += distances[step] ? symbols[step] : 1;
      }
    });
  };
}
