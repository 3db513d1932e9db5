import type { Weights } from '../../../collator/src/data/weight-space.ts';

/** Calls `onMatch` with each range of `elements` that matches a pattern, in order, overlaps included. */
export type Matcher = (elements: readonly Weights[], onMatch: (first: number, end: number) => void) => void;
