/** Steps 3 and 4 of https://www.unicode.org/reports/tr10/#Main_Algorithm, in one pass and without sort keys. */
import { clusterAt, findCommonCut, MAY_CONTRACT } from '../elements/clusters.ts';
import type { Element } from '../elements/elements.ts';
import type { UnitTable } from '../elements/unit-table.ts';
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

function compareAfterPrefix(plan: Plan, x: string, y: string, shorter: number): number {
  let common = 0;
  while (common < shorter && x.charCodeAt(common) === y.charCodeAt(common)) common++;
  return comparePlain(plan, x, y, common) ?? compareFrom(plan, x, y, findCommonCut(plan.clusters, x, y, common));
}

function standsAlone(table: UnitTable, text: string, index: number): boolean {
  return index + 1 === text.length || (table[text.charCodeAt(index + 1)] | 0) !== 0;
}

/** The order where first primary weights settle it, which they mostly do within a letter or two. Else 0. */
function compareFirstPrimaries(table: UnitTable, x: string, y: string, shorter: number): number {
  for (let index = 0; index < shorter; index++) {
    const xValue = table[x.charCodeAt(index)] | 0;
    const yValue = table[y.charCodeAt(index)] | 0;
    if (xValue === yValue && xValue > 0) continue;
    const difference = ((xValue < 0 ? -xValue : xValue) >> 1) - ((yValue < 0 ? -yValue : yValue) >> 1);
    if (xValue === 0 || yValue === 0 || difference === 0) return 0;
    if ((xValue | yValue) & MAY_CONTRACT && !(standsAlone(table, x, index) && standsAlone(table, y, index))) return 0;
    return difference < 0 ? -1 : 1;
  }
  return 0;
}

/** https://tc39.es/ecma402/#sec-collator-comparestrings */
export function compareStrings(plan: Plan, x: string, y: string): number {
  const shorter = x.length < y.length ? x.length : y.length;
  return compareFirstPrimaries(plan.clusters.firstPrimaries, x, y, shorter) || compareAfterPrefix(plan, x, y, shorter);
}
