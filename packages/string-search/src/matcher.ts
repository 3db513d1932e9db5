import type { Element } from '../../collator/src/comparing/element-reader.ts';

/** Calls `onMatch` with each range of `elements` that matches a pattern, in order, overlaps included. */
export type Matcher = (elements: readonly Element[], onMatch: (first: number, end: number) => void) => void;
