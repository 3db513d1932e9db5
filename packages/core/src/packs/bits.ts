/** Numbers and prefix codes in a string of bits. The encoder is cli/src/packing/bit-writer.ts. */
import { append } from '../es5/lists.ts';

/** The digits are the characters from "#" to "~" but the backslash, which a string literal holds as they are. */
export const FIRST_DIGIT = 0x23;
export const SKIPPED_DIGIT = 0x5c - FIRST_DIGIT;
export const DIGITS = 91;

/** Two digits hold this many bits, which are read from the highest. */
export const PAIR_BITS = 13;

/** The bits that the reader looks at in one go. No word of a code is longer, and it is enough for all code units. */
export const WINDOW_BITS = 17;
const WINDOW_MASK = (1 << WINDOW_BITS) - 1;

/** The words of one length, in the order of their symbols. Longer words come after them. */
export interface PrefixCode {
  readonly wordBits: number;
  /** The windows from `start` and below `end` begin with one of them. */
  readonly start: number;
  readonly end: number;
  readonly symbols: readonly number[];
  readonly longer: PrefixCode | undefined;
}

export interface BitReader {
  readBits(count: number): number;
  /** A number of any size: a 0 for each bit that follows the highest of the number plus one, then all those bits. */
  readNumber(): number;
  readSymbol(code: PrefixCode): number;
}

export function createBitReader(digits: string): BitReader {
  let position = 0;
  /** Its lowest `unread` bits are the next ones. */
  let buffer = 0;
  let unread = 0;

  /** Past the end, the digits are not numbers, which makes them zeros. */
  function takePair(): void {
    const high = digits.charCodeAt(position++) - FIRST_DIGIT;
    const low = digits.charCodeAt(position++) - FIRST_DIGIT;
    const pair = (high > SKIPPED_DIGIT ? high - 1 : high) * DIGITS + (low > SKIPPED_DIGIT ? low - 1 : low);
    buffer = ((buffer & WINDOW_MASK) << PAIR_BITS) | pair;
    unread += PAIR_BITS;
  }

  function readBits(count: number): number {
    if (count > WINDOW_BITS) return (readBits(count - WINDOW_BITS) << WINDOW_BITS) + readBits(WINDOW_BITS);
    while (unread < count) takePair();
    return (buffer >> (unread -= count)) & ((1 << count) - 1);
  }

  function readNumber(): number {
    for (let count = 0; ; count++) {
      if (unread === 0) takePair();
      if ((buffer >> --unread) & 1) return (1 << count) + readBits(count) - 1;
    }
  }

  function readSymbol(code: PrefixCode): number {
    while (unread < WINDOW_BITS) takePair();
    const next = (buffer >> (unread - WINDOW_BITS)) & WINDOW_MASK;
    let words = code;
    while (next >= words.end) words = words.longer!;
    unread -= words.wordBits;
    return words.symbols[(next - words.start) >> (WINDOW_BITS - words.wordBits)];
  }

  return { readBits, readNumber, readSymbol };
}

/** For each length of a word, a count of symbols, each as the gap since the one before. It ends when no word is free. */
export function readCode(reader: BitReader, wordBits = 0, start = 0): PrefixCode {
  const symbols: number[] = [];
  for (let count = reader.readNumber(), symbol = -1; count > 0; count--) {
    append(symbols, (symbol += reader.readNumber() + 1));
  }
  const end = start + (symbols.length << (WINDOW_BITS - wordBits));
  const longer = end > WINDOW_MASK ? undefined : readCode(reader, wordBits + 1, end);
  return end > start ? { wordBits, start, end, symbols, longer } : longer!;
}
