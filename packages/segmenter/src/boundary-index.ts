/**
 * The segment at any position of a text: https://tc39.es/ecma402/#sec-findboundary
 *
 * A few queries cost only the text around them. Once such scans add up to the length of the text, all of it is
 * scanned and kept, so no order of queries makes the work quadratic.
 */
import { findLastAtMost } from '../../core/src/es5/binary-search.ts';
import { append } from '../../core/src/es5/lists.ts';
import { codePointAt } from '../../core/src/es5/strings.ts';
import { createScanner, type BreakRules } from './scanner.ts';

export interface BoundaryIndex {
  readonly rules: BreakRules;
  readonly text: string;
  /** Consecutive boundaries, from the part of the text that was scanned last. */
  boundaries: readonly number[];
  /** For the segment that starts at each of them. */
  isWordLike: readonly boolean[];
  /** How many code units have been scanned in all. */
  scanned: number;
}

export function createBoundaryIndex(rules: BreakRules, text: string): BoundaryIndex {
  return { rules, text, boundaries: [0], isWordLike: [], scanned: 0 };
}

function findScanStart({ rules, text }: BoundaryIndex, position: number): number {
  let start = position;
  while (start > 0 && (codePointAt(text, start - 1) > 0xffff || !rules.canStartAt(text, start))) start--;
  return start;
}

/** Scans from the boundary `start` until `position` has been passed. */
function scan(index: BoundaryIndex, start: number, position: number): void {
  const scanner = createScanner(index.text, start);
  const boundaries = [start];
  const isWordLike: boolean[] = [];
  while (scanner.position <= position || scanner.pending) {
    index.rules.advance(scanner);
    append(boundaries, scanner.position);
    append(isWordLike, scanner.isWordLike);
  }
  index.boundaries = boundaries;
  index.isWordLike = isWordLike;
  index.scanned += scanner.position - start;
}

/** Where the segment that holds the code unit at `position` is in the index's lists, until the next query. */
export function locateSegment(index: BoundaryIndex, position: number): number {
  const { boundaries, text } = index;
  if (position < boundaries[0] || position >= boundaries[boundaries.length - 1]) {
    if (index.scanned < text.length) scan(index, findScanStart(index, position), position);
    else scan(index, 0, text.length - 1);
  }
  return findLastAtMost(index.boundaries, position);
}

/** The last boundary at or before `position`. */
export function boundaryAtOrBefore(index: BoundaryIndex, position: number): number {
  if (position === index.text.length) return position;
  const segment = locateSegment(index, position);
  return index.boundaries[segment];
}

/** The first boundary at or after `position`. */
export function boundaryAtOrAfter(index: BoundaryIndex, position: number): number {
  if (position === 0) return position;
  const segment = locateSegment(index, position - 1);
  return index.boundaries[segment + 1];
}
