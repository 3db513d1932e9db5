/**
 * Numbers as a series of yes-or-no choices, in an adaptive range code: a likely choice takes a fraction of a digit.
 * The encoder is cli/src/packing/range-encoder.ts. It shares the odds and the choices with the decoder here.
 */
import { createDictionary } from '../es5/records.ts';

/** The digits are the characters from "#" to "~" but the backslash, which a string literal holds as they are. */
export const FIRST_DIGIT = 0x23;
export const BACKSLASH = 0x5c;
export const DIGITS = 91;

/** The range spans this many digits, and moves on by one when it gets narrower than `MIN_RANGE`. */
export const RANGE_DIGITS = 4;
export const MIN_RANGE = DIGITS * DIGITS * DIGITS;

/** A probability is a fraction of 2 to this power. */
export const PRECISION = 12;
const CERTAIN = 1 << PRECISION;

/** The odds of a choice are the average of its outcomes, and after this many a moving average. */
const MEMORY = 40;

/** A context has a slot for each choice of a number's length in bits, and for each of the bits of small numbers. */
const LENGTH_SLOTS = 32;
const SLOTS = LENGTH_SLOTS + 128;
export const CONTEXTS = 67;

export type Units = { [index: number]: number } & { readonly subarray?: (start: number, end: number) => unknown };

export interface Coder {
  /** By slot: the probability of a 0, and how many outcomes it rests on. */
  readonly odds: Units;
  readonly counts: Units;
  /** An encoder writes `bit`, and a decoder reads one. Both give it. */
  codeBit(probability: number, bit: number): number;
}

/** An element that has not been set is 0 or undefined. */
export function createUnits(length: number): Units {
  return (typeof Uint16Array === 'function' ? new Uint16Array(length) : createDictionary()) as Units;
}

export function createCoder(codeBit: Coder['codeBit']): Coder {
  return { odds: createUnits(SLOTS * CONTEXTS), counts: createUnits(SLOTS * CONTEXTS), codeBit };
}

function learn({ odds, counts }: Coder, slot: number, probability: number, bit: number): void {
  const count = counts[slot] || 0;
  odds[slot] = probability + (((bit ? 1 - probability : CERTAIN - 1 - probability) / (count + 2)) | 0);
  if (count < MEMORY) counts[slot] = count + 1;
}

/** Until a context has seen a choice often, it leans on what its `broader` one has seen. */
function codeChoice(coder: Coder, context: number, broader: number, slot: number, choice: number): number {
  const own = context * SLOTS + slot;
  const shared = broader * SLOTS + slot;
  const usual = coder.odds[shared] || CERTAIN / 2;
  const count = coder.counts[own] || 0;
  const particular = coder.odds[own] || usual;
  const bit = coder.codeBit(((particular * count + usual * 2) / (count + 2)) | 0, choice);
  learn(coder, own, particular, bit);
  if (own !== shared) learn(coder, shared, usual, bit);
  return bit;
}

/** Writes `value`, or reads a number: first how many bits follow the highest of `value + 1`, then those bits. */
export function codeNumber(coder: Coder, context: number, broader: number, value = 0): number {
  let length = 0;
  while (codeChoice(coder, context, broader, length, (value + 1) >>> (length + 1) ? 1 : 0)) length++;
  let result = 1;
  for (let shift = length - 1; shift >= 0; shift--) {
    const bit = ((value + 1) >>> shift) & 1;
    const slot = LENGTH_SLOTS + (1 << length) + result;
    result +=
      result + (slot < SLOTS ? codeChoice(coder, context, broader, slot, bit) : coder.codeBit(CERTAIN / 2, bit));
  }
  return result - 1;
}

export function createDecoder(digits: string): Coder {
  let position = 0;
  let code = 0;
  let range = 1;

  function takeDigit(): void {
    const unit = digits.charCodeAt(position++);
    code = code * DIGITS + unit - (unit > BACKSLASH ? FIRST_DIGIT + 1 : FIRST_DIGIT);
    range *= DIGITS;
  }

  while (position < RANGE_DIGITS) takeDigit();
  return createCoder((probability) => {
    const bound = (range >>> PRECISION) * probability;
    const bit = code < bound ? 0 : 1;
    if (bit) code -= bound;
    range = bit ? range - bound : bound;
    while (range < MIN_RANGE) takeDigit();
    return bit;
  });
}
