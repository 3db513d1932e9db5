/** An element's weight at each level: https://www.unicode.org/reports/tr35/tr35-collation.html#Case_Parameters */
import type { Plan } from './plan.ts';
import { TERTIARY_LIMIT, UPPER_CASE, type Weights } from './weight-space.ts';

export { COMMON_WEIGHT } from './weight-space.ts';

export const PRIMARY = 0;
export const SECONDARY = 1;
export const CASE = 2;
export const TERTIARY = 3;

export type Level = typeof PRIMARY | typeof SECONDARY | typeof CASE | typeof TERTIARY;

/** An element with only a tertiary weight counts as upper case, and stays last when upper case comes first. */
function caseRank(plan: Plan, element: Weights): number {
  if (plan.caseFirst !== 'upper') return element.letterCase;
  return element.secondary === 0 ? UPPER_CASE + 1 : UPPER_CASE - element.letterCase;
}

function caseWeight(plan: Plan, element: Weights): number {
  // What is ignorable at the level before has no case either, or accents would count where they should not.
  const weightBefore = plan.levels[1] === CASE ? element.primary : element.secondary;
  return weightBefore === 0 ? 0 : caseRank(plan, element) + 1;
}

function tertiaryWeight(plan: Plan, element: Weights): number {
  const includesCase = plan.caseFirst !== 'false' && plan.levels[2] !== CASE;
  return includesCase ? caseRank(plan, element) * TERTIARY_LIMIT + element.tertiary : element.tertiary;
}

/** Zero where the element is ignorable at `level`, which is one of the plan's. */
export function weightAt(plan: Plan, element: Weights, level: Level): number {
  if (level === PRIMARY) return element.primary;
  if (level === SECONDARY) return element.secondary;
  return level === CASE ? caseWeight(plan, element) : tertiaryWeight(plan, element);
}
