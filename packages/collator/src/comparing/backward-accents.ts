/** https://www.unicode.org/reports/tr10/#Backward */
import { append } from '../../../core/src/es5/lists.ts';
import { SEPARATOR_PRIMARY } from '../data/weight-space.ts';
import { createElementReader, readElement, type ElementReader } from './element-reader.ts';
import type { Plan } from './plan.ts';

/** Adds the secondary weights up to the next U+FFFE to `weights`, and tells whether there was one. */
function readField(reader: ElementReader, weights: number[]): boolean {
  for (let element = readElement(reader); element !== null; element = readElement(reader)) {
    if (element.primary === SEPARATOR_PRIMARY) return true;
    if (element.secondary !== 0) append(weights, element.secondary);
  }
  return false;
}

/** The last accent that differs decides, within each field. The primary weights are equal, so the fields pair up. */
export function compareAccentsBackwards(plan: Plan, x: string, y: string): number {
  const xReader = createElementReader(plan, x);
  const yReader = createElementReader(plan, y);
  for (let hasMore = true; hasMore;) {
    const xWeights: number[] = [];
    const yWeights: number[] = [];
    readField(xReader, xWeights);
    hasMore = readField(yReader, yWeights);
    for (let fromEnd = 1; fromEnd <= xWeights.length && fromEnd <= yWeights.length; fromEnd++) {
      const difference = xWeights[xWeights.length - fromEnd] - yWeights[yWeights.length - fromEnd];
      if (difference !== 0) return difference < 0 ? -1 : 1;
    }
    if (xWeights.length !== yWeights.length) return xWeights.length < yWeights.length ? -1 : 1;
  }
  return 0;
}
