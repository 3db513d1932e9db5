/** Comparing level by level, without sort keys: steps 3 and 4 of https://www.unicode.org/reports/tr10/#Main_Algorithm */
import { append } from '../../core/src/lists.ts';
import { clusterAt, findCommonCut } from './clusters.ts';
import { createElementReader, readElement, type Element, type ElementReader } from './element-reader.ts';
import type { Plan } from './plan.ts';
import { SEPARATOR_PRIMARY } from './weight-space.ts';
import { isShifted, SECONDARY, weightAt, type Level } from './weights.ts';

/** Nearly every comparison ends here, so this is `compareLevel` for the primary level, written without readers. */
function comparePrimaries(plan: Plan, x: string, y: string, start: number): number {
  const { clusters } = plan;
  let xIndex = start;
  let yIndex = start;
  let xElement: Element | null = null;
  let yElement: Element | null = null;
  for (;;) {
    if (xElement === null && xIndex < x.length) {
      const cluster = clusterAt(clusters, x, xIndex);
      xIndex += cluster.length;
      xElement = cluster.elements;
      if (xElement === null) continue;
    }
    if (yElement === null && yIndex < y.length) {
      const cluster = clusterAt(clusters, y, yIndex);
      yIndex += cluster.length;
      yElement = cluster.elements;
      if (yElement === null) continue;
    }
    if (xElement !== null && (xElement.primary === 0 || isShifted(plan, xElement.primary))) xElement = xElement.next;
    else if (yElement !== null && (yElement.primary === 0 || isShifted(plan, yElement.primary)))
      yElement = yElement.next;
    else if (xElement === null) return yElement === null ? 0 : -1;
    else if (yElement === null) return 1;
    else if (xElement.primary !== yElement.primary) return xElement.primary < yElement.primary ? -1 : 1;
    else {
      xElement = xElement.next;
      yElement = yElement.next;
    }
  }
}

/** The next weight at `level`, or 0 at the end. */
function readWeight(reader: ElementReader, level: Level): number {
  for (let element = readElement(reader); element !== null; element = readElement(reader)) {
    const weight = weightAt(reader.plan, element, level);
    if (weight !== 0) return weight;
  }
  return 0;
}

function compareLevel(x: ElementReader, y: ElementReader, level: Level): number {
  for (;;) {
    const xWeight = readWeight(x, level);
    const yWeight = readWeight(y, level);
    if (xWeight !== yWeight) return xWeight < yWeight ? -1 : 1;
    if (xWeight === 0) return 0;
  }
}

/** Adds the secondary weights up to the next U+FFFE to `weights`, and tells whether there was one. */
function readField(reader: ElementReader, weights: number[]): boolean {
  for (let element = readElement(reader); element !== null; element = readElement(reader)) {
    if (element.primary === SEPARATOR_PRIMARY) return true;
    if (element.secondary !== 0) append(weights, element.secondary);
  }
  return false;
}

/** The last accent that differs decides, within each field. The primary weights are equal, so the fields pair up. */
function compareAccentsBackwards(x: ElementReader, y: ElementReader): number {
  for (let hasMore = true; hasMore;) {
    const xWeights: number[] = [];
    const yWeights: number[] = [];
    readField(x, xWeights);
    hasMore = readField(y, yWeights);
    for (let fromEnd = 1; fromEnd <= xWeights.length && fromEnd <= yWeights.length; fromEnd++) {
      const difference = xWeights[xWeights.length - fromEnd] - yWeights[yWeights.length - fromEnd];
      if (difference !== 0) return difference < 0 ? -1 : 1;
    }
    if (xWeights.length !== yWeights.length) return xWeights.length < yWeights.length ? -1 : 1;
  }
  return 0;
}

/** These start from the beginning: a common prefix matters to backward accents, and to what follows punctuation. */
function compareLowerLevels(plan: Plan, x: string, y: string): number {
  let order = 0;
  for (let index = 1; order === 0 && index < plan.levels.length; index++) {
    const level = plan.levels[index];
    const xReader = createElementReader(plan, x);
    const yReader = createElementReader(plan, y);
    const isBackwards = level === SECONDARY && plan.hasBackwardAccents;
    order = isBackwards ? compareAccentsBackwards(xReader, yReader) : compareLevel(xReader, yReader, level);
  }
  return order;
}

/** https://tc39.es/ecma402/#sec-collator-comparestrings */
export function compareStrings(plan: Plan, x: string, y: string): number {
  const shorter = x.length < y.length ? x.length : y.length;
  let common = 0;
  while (common < shorter && x.charCodeAt(common) === y.charCodeAt(common)) common++;
  if (common === x.length && common === y.length) return 0;
  return comparePrimaries(plan, x, y, findCommonCut(plan.clusters, x, y, common)) || compareLowerLevels(plan, x, y);
}
