/** Steps 3 and 4 of https://www.unicode.org/reports/tr10/#Main_Algorithm, in one pass and without sort keys. */
import { clusterAt, findCommonCut } from '../elements/clusters.ts';
import type { Element } from '../elements/elements.ts';
import { comparePlain } from './compare-plain.ts';
import type { Plan } from './plan.ts';
import { orderOfTie, updateDifference } from './ties.ts';

/** At how many levels an element is ignorable. */
function weaknessOf(element: Element | null): number {
  if (element === null || element.primary !== 0) return 0;
  return element.secondary === 0 ? 2 : 1;
}

/** Walks the elements of both texts in step, from a cut that they have in common. */
function compareFrom(plan: Plan, x: string, y: string, start: number): number {
  const { clusters } = plan;
  let xIndex = start;
  let yIndex = start;
  let xElement: Element | null = null;
  let yElement: Element | null = null;
  let difference = 0;
  for (;;) {
    while (xElement === null && xIndex < x.length) {
      const cluster = clusterAt(clusters, x, xIndex);
      xIndex += cluster.length;
      xElement = cluster.elements;
    }
    while (yElement === null && yIndex < y.length) {
      const cluster = clusterAt(clusters, y, yIndex);
      yIndex += cluster.length;
      yElement = cluster.elements;
    }
    const weaker = weaknessOf(xElement) - weaknessOf(yElement);
    if (weaker === 0) {
      if (xElement === null && yElement === null) return orderOfTie(plan, x, y, difference);
      if (xElement === null || yElement === null) return xElement === null ? -1 : 1;
      if (xElement.primary !== yElement.primary) return xElement.primary < yElement.primary ? -1 : 1;
    }
    if (xElement !== yElement) {
      difference = updateDifference(plan, difference, weaker >= 0 ? xElement : null, weaker <= 0 ? yElement : null);
    }
    if (weaker >= 0) xElement = xElement!.next;
    if (weaker <= 0) yElement = yElement!.next;
  }
}

/** https://tc39.es/ecma402/#sec-collator-comparestrings */
export function compareStrings(plan: Plan, x: string, y: string): number {
  const shorter = x.length < y.length ? x.length : y.length;
  let common = 0;
  while (common < shorter && x.charCodeAt(common) === y.charCodeAt(common)) common++;
  return comparePlain(plan, x, y, common) ?? compareFrom(plan, x, y, findCommonCut(plan.clusters, x, y, common));
}
