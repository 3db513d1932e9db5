/** The encoder for core/src/packs/range-coding.ts. */
import {
  BACKSLASH,
  createCoder,
  DIGITS,
  FIRST_DIGIT,
  MIN_RANGE,
  PRECISION,
  RANGE_DIGITS,
  type Coder,
} from '../../../core/src/packs/range-coding.ts';

const FULL_RANGE = DIGITS ** RANGE_DIGITS;

/** Gives the digits of what `write` codes. */
export function encodeRange(write: (encoder: Coder) => void): string {
  const digits: number[] = [];
  let low = 0;
  let range = FULL_RANGE;

  function carry(): void {
    low -= FULL_RANGE;
    for (let index = digits.length - 1; ++digits[index] === DIGITS; index--) digits[index] = 0;
  }

  function giveDigit(): void {
    digits.push(Math.floor(low / MIN_RANGE));
    low = (low % MIN_RANGE) * DIGITS;
  }

  write(
    createCoder((probability, bit) => {
      const bound = (range >>> PRECISION) * probability;
      if (bit) low += bound;
      if (low >= FULL_RANGE) carry();
      for (range = bit ? range - bound : bound; range < MIN_RANGE; range *= DIGITS) giveDigit();
      return bit;
    }),
  );
  for (let count = 0; count < RANGE_DIGITS; count++) giveDigit();
  const units = digits.map((digit) => FIRST_DIGIT + digit + Number(FIRST_DIGIT + digit >= BACKSLASH));
  return Buffer.from(units).toString('latin1');
}
