/** The encoder for core/src/packs/bits.ts. */
import { DIGITS, FIRST_DIGIT, PAIR_BITS, SKIPPED_DIGIT, WINDOW_BITS } from '../../../core/src/packs/bits.ts';

export interface BitWriter {
  writeBits(value: number, count: number): void;
  /** Gives the digits of all that has been written. */
  finish(): string;
}

export function createBitWriter(): BitWriter {
  const pairs: number[] = [];
  let used = PAIR_BITS;

  function writeBits(value: number, count: number): void {
    for (let shift = count - 1; shift >= 0; shift--) {
      if (used === PAIR_BITS) pairs.push((used = 0));
      pairs[pairs.length - 1] |= ((value >>> shift) & 1) << (PAIR_BITS - ++used);
    }
  }

  function finish(): string {
    const units = Buffer.alloc(2 * pairs.length);
    for (let index = 0; index < units.length; index++) {
      const pair = pairs[index >> 1];
      const digit = index % 2 ? pair % DIGITS : Math.floor(pair / DIGITS);
      units[index] = FIRST_DIGIT + digit + Number(digit >= SKIPPED_DIGIT);
    }
    return units.toString('latin1');
  }

  return { writeBits, finish };
}

export function writeNumber(writer: BitWriter, value: number): void {
  const length = 31 - Math.clz32(value + 1);
  writer.writeBits(0, length);
  writer.writeBits(value + 1, length + 1);
}

export function countValues(values: readonly number[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/**
 * The lengths of Huffman's words for `counts`, which ascend. Trees are made in the order of their weights too, so the
 * lightest node is the next leaf or the next tree.
 */
function findLengths(counts: readonly number[]): number[] {
  const weights = counts.slice();
  const parents: number[] = [];
  let [leaf, tree] = [0, counts.length];

  function takeLightest(): number {
    const node = leaf === counts.length || weights[tree] < weights[leaf] ? tree++ : leaf++;
    parents[node] = weights.length;
    return weights[node];
  }

  while (weights.length < 2 * counts.length - 1) weights.push(takeLightest() + takeLightest());
  const depths = weights.map(() => 0);
  for (let node = weights.length - 2; node >= 0; node--) depths[node] = depths[parents[node]] + 1;
  // More even counts give shorter words to the rarest symbols.
  return depths.every((depth) => depth <= WINDOW_BITS)
    ? depths.slice(0, counts.length)
    : findLengths(counts.map((count) => Math.ceil(count / 2)));
}

/** The symbols by the length of their words. A code has at least one. */
function findCode(symbols: readonly number[]): number[][] {
  const counts = [...countValues(symbols.length > 0 ? symbols : [0])].sort(([, a], [, b]) => a - b);
  const lengths = findLengths(counts.map(([, count]) => count));
  const code = Array.from({ length: Math.max(...new Set(lengths)) + 1 }, (): number[] => []);
  counts.forEach(([symbol], index) => code[lengths[index]].push(symbol));
  return code.map((level) => level.sort((a, b) => a - b));
}

/** Writes the shortest code for `symbols`, and gives the function that writes one of them in it. */
export function writeCode(writer: BitWriter, symbols: readonly number[]): (symbol: number) => void {
  const code = findCode(symbols);
  const words = new Map<number, readonly [word: number, length: number]>();
  let word = 0;
  code.forEach((level, length) => {
    writeNumber(writer, level.length);
    level.forEach((symbol, index) => {
      writeNumber(writer, symbol - (level[index - 1] ?? -1) - 1);
      words.set(symbol, [word++, length]);
    });
    word *= 2;
  });
  return (symbol) => writer.writeBits(...words.get(symbol)!);
}
