/** What the rules of the three granularities have in common: each moves a scanner forward, a segment at a time. */

export interface Scanner {
  readonly text: string;
  /** A boundary: the end of the segment that was scanned last. */
  position: number;
  /** Of the segment that was scanned last. Only the word rules set it. */
  isWordLike: boolean;
  /** The boundaries that a dictionary has found, while some are still ahead. */
  pending: { readonly ends: readonly number[]; next: number } | undefined;
}

export interface BreakRules {
  /** Moves to the next boundary. The scanner must not be at the end of its text. */
  readonly advance: (scanner: Scanner) => void;
  /**
   * Whether the characters around `position` show by themselves that a scan can start there. That holds for
   * most boundaries, not for all. `position` is between two code points.
   */
  readonly canStartAt: (text: string, position: number) => boolean;
}

export function createScanner(text: string, position: number): Scanner {
  return { text, position, isWordLike: false, pending: undefined };
}
