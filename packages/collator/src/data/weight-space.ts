/**
 * The numbers that weights are. The slicers and the runtime share this file.
 *
 * Each weight of the root collation is its rank times a gap, and tailorings put theirs in the gaps.
 * Zero is ignorable. Every weight is below 2^30, so that engines keep it as a small integer.
 */
export const PRIMARY_GAP = 512;
/** For the secondary and the tertiary level. Korean puts thousands of ideographs after one jamo. */
export const LOWER_GAP = 8192;

/** The secondary and tertiary weight of an unmarked lower-case letter. */
export const COMMON_WEIGHT = 4 * LOWER_GAP;
export const TERTIARY_LIMIT = 128 * LOWER_GAP;

/** The primary weight of U+FFFE, which separates fields: the lowest, and never variable. */
export const SEPARATOR_PRIMARY = PRIMARY_GAP;

/** The primary ranks of ideographs start here. */
export const FIRST_HAN_RANK = 0x10000;
/** The primary rank of any other code point without a mapping is this plus the code point. */
export const FIRST_UNASSIGNED_RANK = 0x30000;
/** For U+FFFD and U+FFFF. */
export const FIRST_TRAILING_RANK = FIRST_UNASSIGNED_RANK + 0x110000;

/** In numeric ordering, each number below this has a primary weight of its own. */
export const SMALL_NUMBER_LIMIT = 1e6;

export const LOWER_CASE = 0;
export const MIXED_CASE = 1;
export const UPPER_CASE = 2;

/** A collation element: https://www.unicode.org/reports/tr10/#UTS10-D2 */
export interface Weights {
  readonly primary: number;
  readonly secondary: number;
  readonly tertiary: number;
  readonly letterCase: number;
}

export const IGNORABLE: Weights = { primary: 0, secondary: 0, tertiary: 0, letterCase: LOWER_CASE };

export function primaryOnly(primary: number): Weights {
  return { primary, secondary: COMMON_WEIGHT, tertiary: COMMON_WEIGHT, letterCase: LOWER_CASE };
}

/**
 * The rank of a code point without a mapping: https://www.unicode.org/reports/tr10/#Implicit_Weights
 * `ideographs` holds the first and the last code point of each range of them, in the UCA's order.
 */
export function implicitRank(codePoint: number, ideographs: readonly number[]): number {
  let rank = FIRST_HAN_RANK;
  for (let index = 0; index < ideographs.length; index += 2) {
    const first = ideographs[index];
    const last = ideographs[index + 1];
    if (codePoint >= first && codePoint <= last) return rank + codePoint - first;
    rank += last - first + 1;
  }
  return FIRST_UNASSIGNED_RANK + codePoint;
}
