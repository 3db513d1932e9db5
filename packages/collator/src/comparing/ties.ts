/** Breaking a tie between texts whose primary weights are the same. */
import type { Weights } from '../data/weight-space.ts';
import { compareAccentsBackwards } from './backward-accents.ts';
import type { Plan } from './plan.ts';
import { SECONDARY, weightAt } from './weights.ts';

/**
 * The difference between the texts so far, after one more element of each. A difference is the index of its level
 * in the plan, with the sign of the order, or 0 for none. The earlier one stands unless a stronger level differs.
 *
 * An element that is weaker than the one opposite is set against null. That gives the right order, because at its own
 * level it outweighs every stronger element: https://www.unicode.org/reports/tr10/#WF2
 */
export function updateDifference(plan: Plan, difference: number, x: Weights | null, y: Weights | null): number {
  const { levels } = plan;
  const limit = difference === 0 ? levels.length : Math.abs(difference);
  for (let index = 1; index < limit; index++) {
    const xWeight = x === null ? 0 : weightAt(plan, x, levels[index]);
    const yWeight = y === null ? 0 : weightAt(plan, y, levels[index]);
    if (xWeight !== yWeight) return xWeight < yWeight ? -index : index;
  }
  return difference;
}

/** Whether no later element can change the difference. */
export function isFinal(plan: Plan, difference: number): boolean {
  return difference === 1 || difference === -1 || plan.levels.length === 1;
}

export function orderOfTie(plan: Plan, x: string, y: string, difference: number): number {
  if (difference === 0) return 0;
  const isBackwards = plan.hasBackwardAccents && plan.levels[Math.abs(difference)] === SECONDARY;
  if (isBackwards) return compareAccentsBackwards(plan, x, y);
  return difference < 0 ? -1 : 1;
}
