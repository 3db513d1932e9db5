/** The values in the maps of code points that scripts/slicers/case-mapping.ts writes. */

export const CASED = 1;
export const CASE_IGNORABLE = 2;
export const SOFT_DOTTED = 4;

/** Stands for a mapping to several characters, which a table gives. */
export const EXPANDS = 1;

/** From a character to its counterpart, with the sign in the lowest bit; undefined where it expands. */
export function encodeOffset(offset: number | undefined): number {
  if (offset === undefined) return EXPANDS;
  return offset < 0 ? 1 - 2 * offset : 2 * offset;
}

export function decodeOffset(value: number): number {
  return value & 1 ? -(value >> 1) : value >> 1;
}
