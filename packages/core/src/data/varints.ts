/**
 * Whole numbers as printable ASCII, small ones in one character. The most significant digit comes first, and
 * the last digit of a number is taken from a range of its own. The encoder is scripts/lib/varints.ts.
 */
/** The highest digit stays below "|", so that varints can be the values of a table. */
export const VARINT_BASE = 44;
/** The zero of the digits that end a number. */
export const FINAL_ZERO = 0x23;
/** The zero of the digits that more follow. */
export const LEADING_ZERO = FINAL_ZERO + VARINT_BASE;

export interface VarintReader {
  readonly text: string;
  position: number;
}

export function readVarint(reader: VarintReader): number {
  let value = 0;
  let code = reader.text.charCodeAt(reader.position++);
  while (code >= LEADING_ZERO) {
    value = (value + (code - LEADING_ZERO)) * VARINT_BASE;
    code = reader.text.charCodeAt(reader.position++);
  }
  return value + (code - FINAL_ZERO);
}
