/** From the range of some elements to that of a match: the tightest one on boundaries, unless it holds others too. */
import { graphemeBoundaryAtOrAfter, graphemeBoundaryAtOrBefore, isWordBoundary } from './boundaries.ts';
import { skipIgnorable, skipIgnorableBackwards, type Reader } from './reader.ts';
import type { Source } from './source.ts';

/** No match can start or end there. */
export const NONE = -1;
/** For the neighbouring element, where the caller has not read it. It is looked for only if it matters. */
export const UNREAD = -1;

/** The start of a match whose first element starts at `position`, after an element that ends at `previousEnd`. */
export function startOfMatch(reader: Reader, source: Source, position: number, previousEnd: number): number {
  let lowest = previousEnd;
  let start = graphemeBoundaryAtOrBefore(source, position);
  for (;;) {
    if (lowest === UNREAD && start < position) lowest = skipIgnorableBackwards(reader, source, position);
    if (start < lowest) return NONE;
    if (isWordBoundary(source, start)) return start;
    if (start === lowest) return NONE;
    start = graphemeBoundaryAtOrBefore(source, start - 1);
  }
}

/** The end of a match whose last element ends at `position`, before an element that starts at `nextStart`. */
export function endOfMatch(reader: Reader, source: Source, position: number, nextStart: number): number {
  let end = graphemeBoundaryAtOrAfter(source, position);
  if (reader.rules.typeAhead) return end;
  let highest = nextStart;
  for (;;) {
    if (highest === UNREAD && end > position) highest = skipIgnorable(reader, source, position);
    if (highest !== UNREAD && end > highest) return NONE;
    if (isWordBoundary(source, end)) return end;
    end = graphemeBoundaryAtOrAfter(source, end + 1);
  }
}
