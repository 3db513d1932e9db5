import { isFiniteValue, type MathematicalValue } from '../../decimal/src/decimal.ts';
import { round } from '../../decimal/src/round.ts';
import { fractionDigitsOf } from '../../decimal/src/rounder.ts';
import type { PluralPlan } from './initialize.ts';
import {
  CATEGORIES,
  OTHER,
  selectByOperands,
  selectForQuantity,
  selectForRange,
  type PluralCategory,
} from './rules.ts';

/** The index of the category. */
export function selectCategory(plan: PluralPlan, x: MathematicalValue): number {
  if (plan.keepsIntegers && typeof x === 'number' && (x | 0) === x) {
    return selectByOperands(plan.rules, x < 0 ? -x : x, 0, 0, 0, 0);
  }
  return isFiniteValue(x) ? selectForQuantity(plan.rules, round(plan.rounder, x)) : OTHER;
}

/** https://tc39.es/ecma402/#sec-resolveplural */
export function resolvePlural(plan: PluralPlan, x: MathematicalValue): PluralCategory {
  return CATEGORIES[selectCategory(plan, x)];
}

/** Stands for [[FormattedString]], which has no sign. */
function formatUnsigned(plan: PluralPlan, x: MathematicalValue): string {
  if (!isFiniteValue(x)) return `${x as number}`;
  const quantity = round(plan.rounder, x);
  return `${quantity.integer}.${fractionDigitsOf(quantity)}e${quantity.exponent}`;
}

/** https://tc39.es/ecma402/#sec-resolvepluralrange */
export function resolvePluralRange(plan: PluralPlan, x: MathematicalValue, y: MathematicalValue): PluralCategory {
  const start = selectCategory(plan, x);
  const end = selectCategory(plan, y);
  if (start === end && formatUnsigned(plan, x) === formatUnsigned(plan, y)) return CATEGORIES[start];
  return CATEGORIES[selectForRange(plan.data, start, end)];
}
