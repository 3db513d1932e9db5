/** Reading a text's collation elements one by one, each with the range that it came from. */
import { clusterAt } from './clusters.ts';
import type { Element } from './elements.ts';
import type { Plan } from './plan.ts';
import { isShifted } from './weights.ts';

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
  isAfterShifted: boolean;
}

export function createElementReader(plan: Plan, text: string): ElementReader {
  return { plan, text, start: 0, end: 0, clusterStart: 0, clusterEnd: 0, pending: null, isAfterShifted: false };
}

/**
 * The next element, or null at the end. Where punctuation is ignored, its elements are left out, with the primary
 * ignorables after them: https://www.unicode.org/reports/tr10/#Variable_Weighting
 */
export function readElement(reader: ElementReader): Element | null {
  for (;;) {
    const element = reader.pending;
    if (element === null) {
      if (reader.clusterEnd === reader.text.length) return null;
      const cluster = clusterAt(reader.plan.clusters, reader.text, reader.clusterEnd);
      reader.clusterStart = reader.clusterEnd;
      reader.clusterEnd += cluster.length;
      reader.pending = cluster.elements;
      continue;
    }
    reader.pending = element.next;
    if (element.primary !== 0) reader.isAfterShifted = isShifted(reader.plan, element.primary);
    if (reader.isAfterShifted) continue;
    reader.start = reader.clusterStart + element.start;
    reader.end = reader.clusterStart + element.end;
    return element;
  }
}
