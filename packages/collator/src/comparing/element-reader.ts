/** Reading a text's collation elements one by one, each with the range that it came from. */
import { clusterAt, findCommonCut } from '../elements/clusters.ts';
import type { Element } from '../elements/elements.ts';
import type { Plan } from './plan.ts';

export type { Element };

export interface ElementReader {
  readonly plan: Plan;
  readonly text: string;
  /**
   * The range of the last element read. The elements of an expansion, a contraction or a number share theirs.
   * Where marks are reordered or a contraction is discontiguous, ranges can overlap or step back.
   */
  start: number;
  end: number;
  clusterStart: number;
  clusterEnd: number;
  /** The next element of the cluster. */
  pending: Element | null;
}

/** Reading starts at the last place, up to `position`, where the text before has no bearing on the elements. */
export function createElementReader(plan: Plan, text: string, position = 0): ElementReader {
  const cut = findCommonCut(plan.clusters, text, text, position);
  return { plan, text, start: cut, end: cut, clusterStart: cut, clusterEnd: cut, pending: null };
}

/** The next element, or null at the end. */
export function readElement(reader: ElementReader): Element | null {
  while (reader.pending === null) {
    if (reader.clusterEnd === reader.text.length) return null;
    const cluster = clusterAt(reader.plan.clusters, reader.text, reader.clusterEnd);
    reader.clusterStart = reader.clusterEnd;
    reader.clusterEnd += cluster.length;
    reader.pending = cluster.elements;
  }
  const element = reader.pending;
  reader.pending = element.next;
  reader.start = reader.clusterStart + element.start;
  reader.end = reader.clusterStart + element.end;
  return element;
}
