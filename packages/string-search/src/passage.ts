/** A part of a text as collation elements, read in the context of the rest. */
import {
  createElementReader,
  readElement,
  type Element,
  type ElementReader,
} from '../../collator/src/comparing/element-reader.ts';
import type { Plan } from '../../collator/src/comparing/plan.ts';
import { weightAt } from '../../collator/src/comparing/weights.ts';
import { append } from '../../core/src/es5/lists.ts';

export interface Passage {
  /** Those that have a weight at one of the plan's levels. */
  readonly elements: Element[];
  /** For each element, where the text of it and all later ones starts. */
  readonly starts: number[];
  /** For each element, where the text of it and all earlier ones ends. */
  readonly ends: number[];
  /** How many of the elements have a primary weight. */
  primaryCount: number;
}

/** Adds to a passage what an element that the reader has just given stands for. */
export type Spelling = (passage: Passage, reader: ElementReader, element: Element) => void;

function isSignificant(plan: Plan, element: Element): boolean {
  if (element.primary !== 0) return true;
  for (const level of plan.levels) {
    if (weightAt(plan, element, level) !== 0) return true;
  }
  return false;
}

/** Takes the element as it is, with the reader's range. */
export const addElement: Spelling = (passage, reader, element) => {
  if (!isSignificant(reader.plan, element)) return;
  const { starts, ends } = passage;
  // Marks are read in canonical order, so a range can step back.
  for (let index = starts.length - 1; index >= 0 && starts[index] > reader.start; index--) starts[index] = reader.start;
  append(passage.elements, element);
  append(starts, reader.start);
  append(ends, ends.length > 0 ? Math.max(reader.end, ends[ends.length - 1]) : reader.end);
  if (element.primary !== 0) passage.primaryCount++;
};

/** Reads the text from `start` to `end`, and on until more than `extraPrimaries` primary weights have followed. */
export function readPassage(
  plan: Plan,
  spelling: Spelling,
  text: string,
  start: number,
  end: number,
  extraPrimaries: number,
): Passage {
  const passage: Passage = { elements: [], starts: [], ends: [], primaryCount: 0 };
  const reader = createElementReader(plan, text, start);
  let enough = extraPrimaries;
  for (let element = readElement(reader); element !== null; element = readElement(reader)) {
    spelling(passage, reader, element);
    if (reader.clusterStart < end) enough = passage.primaryCount + extraPrimaries;
    else if (passage.primaryCount > enough && reader.pending === null) break;
  }
  return passage;
}

/** Where the first element from `position` on that is not ignorable starts, or the length of the text. */
export function skipIgnorable(plan: Plan, text: string, position: number): number {
  const reader = createElementReader(plan, text, position);
  for (let element = readElement(reader); element !== null; element = readElement(reader)) {
    if (reader.start >= position && isSignificant(plan, element)) return reader.start;
  }
  return text.length;
}
