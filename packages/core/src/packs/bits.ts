/** Numbers and prefix codes in a string of bits. The encoder is cli/src/packing/bit-writer.ts. */
import { append } from '../es5/lists.ts';

/** The digits are the characters from "#" to "~" but the backslash, which a string literal holds as they are. */
export const FIRST_DIGIT = 0x23;
export const BACKSLASH = 0x5c;
export const DIGITS = 91;

/** Two digits hold this many bits, which are read from the lowest. */
export const PAIR_BITS = 13;

/** A code's symbols, by the length of their words. The words of one length are in the order of their symbols. */
export type PrefixCode = readonly (readonly number[])[];

export interface BitReader {
  readBits(count: number): number;
  readSymbol(code: PrefixCode): number;
}

export function createBitReader(digits: string): BitReader {
  let position = 0;
  /** The unread bits of a pair, below a 1 that marks their end. */
  let buffer = 1;

  function readDigit(): number {
    const unit = digits.charCodeAt(position++);
    return unit - (unit > BACKSLASH ? FIRST_DIGIT + 1 : FIRST_DIGIT);
  }

  function readPair(): number {
    return (1 << PAIR_BITS) | (readDigit() * DIGITS + readDigit());
  }

  function readBits(count: number): number {
    let bits = buffer;
    let value = 0;
    for (let left = count; left > 0; left--) {
      if (bits === 1) bits = readPair();
      value += value + (bits & 1);
      bits >>= 1;
    }
    buffer = bits;
    return value;
  }

  function readSymbol(code: PrefixCode): number {
    let bits = buffer;
    let length = 0;
    let index = 0;
    for (let count = code[0].length; index >= count; count = code[++length].length) {
      if (bits === 1) bits = readPair();
      index = 2 * (index - count) + (bits & 1);
      bits >>= 1;
    }
    buffer = bits;
    return code[length][index];
  }

  return { readBits, readSymbol };
}

/** A number of any size: a 0 for each bit that follows the highest of the number plus one, then all those bits. */
export function readNumber(reader: BitReader): number {
  let length = 0;
  while (reader.readBits(1) === 0) length++;
  return (1 << length) + reader.readBits(length) - 1;
}

/** For each length of a word, its symbols, each as the gap since the one before. */
export function readCode(reader: BitReader): PrefixCode {
  const code: number[][] = [];
  for (let lengths = readNumber(reader); lengths > 0; lengths--) {
    const symbols: number[] = [];
    for (let count = readNumber(reader), symbol = -1; count > 0; count--) {
      append(symbols, (symbol += readNumber(reader) + 1));
    }
    append(code, symbols);
  }
  return code;
}
