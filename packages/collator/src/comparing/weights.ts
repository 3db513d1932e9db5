/** An element's weight at each level: https://www.unicode.org/reports/tr35/tr35-collation.html#Case_Parameters */
import { TERTIARY_LIMIT, UPPER_CASE, type Weights } from '../data/weight-space.ts';
import type { CollatorCaseFirst } from '../types.ts';

export { COMMON_WEIGHT } from '../data/weight-space.ts';

export const PRIMARY = 0;
export const SECONDARY = 1;
export const CASE = 2;
export const TERTIARY = 3;

export type Level = typeof PRIMARY | typeof SECONDARY | typeof CASE | typeof TERTIARY;

/** The part of a plan that decides which weights count. */
export interface Strength {
  /** The levels that are compared, in order. The first is `PRIMARY`. */
  readonly levels: readonly Level[];
  readonly caseFirst: CollatorCaseFirst;
}

/** An element with only a tertiary weight counts as upper case, and stays last when upper case comes first. */
function caseRank(plan: Strength, element: Weights): number {
  if (plan.caseFirst !== 'upper') return element.letterCase;
  return element.secondary === 0 ? UPPER_CASE + 1 : UPPER_CASE - element.letterCase;
}

function caseWeight(plan: Strength, element: Weights): number {
  // What is ignorable at the level before has no case either, or accents would count where they should not.
  const weightBefore = plan.levels[1] === CASE ? element.primary : element.secondary;
  return weightBefore === 0 ? 0 : caseRank(plan, element) + 1;
}

function tertiaryWeight(plan: Strength, element: Weights): number {
  const includesCase = plan.caseFirst !== 'false' && plan.levels[2] !== CASE;
  return includesCase ? caseRank(plan, element) * TERTIARY_LIMIT + element.tertiary : element.tertiary;
}

/** Zero where the element is ignorable at `level`, which is one of the plan's. */
export function weightAt(plan: Strength, element: Weights, level: Level): number {
  if (level === PRIMARY) return element.primary;
  if (level === SECONDARY) return element.secondary;
  return level === CASE ? caseWeight(plan, element) : tertiaryWeight(plan, element);
}
