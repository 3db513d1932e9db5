/** Choosing what a value is shown with: https://tc39.es/ecma402/#sec-getnumberformatpattern */
import { isFiniteValue, type MathematicalValue } from '../../decimal/src/decimal.ts';
import { round } from '../../decimal/src/round.ts';
import type { Quantity } from '../../decimal/src/rounder.ts';
import { OTHER, selectForMantissa, selectForQuantity } from '../../plural-rules/src/rules.ts';
import { compileAffixes, type Affixes, type Signs } from './affixes.ts';
import type { NumberPlan, SignedPattern } from './plan.ts';
import { EXACTLY_ONE } from './plural-forms.ts';
import type { SignDisplay } from './settings.ts';

export interface Layout {
  /** Undefined for NaN and the infinities. */
  readonly quantity: Quantity | undefined;
  readonly isNaN: boolean;
  readonly sign: Sign;
  readonly pattern: SignedPattern;
  readonly affixes: Affixes;
  /** The plural category for the plan's `names`. */
  readonly category: number;
}

type Sign = '' | '+' | '-';

function selectSign(display: SignDisplay, isNegative: boolean, isZero: boolean): Sign {
  if (display === 'auto') return isNegative ? '-' : '';
  if (display === 'never' || (isZero && display !== 'always')) return '';
  if (isNegative) return '-';
  return display === 'negative' ? '' : '+';
}

function selectPattern(plan: NumberPlan, quantity: Quantity): SignedPattern {
  const { compact } = plan;
  if (compact.length === 0 || quantity.magnitude <= 0) return plan.standard;
  const forms = compact[Math.min(quantity.magnitude, compact.length - 1)];
  const hasOwnForm = forms.length > EXACTLY_ONE && !quantity.isNegative;
  if (hasOwnForm && Number(quantity.integer) === 1 && Number(quantity.fraction) === 0) return forms[EXACTLY_ONE];
  return forms[selectForMantissa(plan.pluralRules, quantity)];
}

/** As in ICU, the name after a compact number agrees with the number in full. */
function selectCategory(plan: NumberPlan, x: MathematicalValue, quantity: Quantity): number {
  const isCompacted = plan.compact.length > 0 && quantity.exponent !== 0;
  return selectForQuantity(plan.pluralRules, isCompacted ? round(plan.unscaledRounder, x) : quantity);
}

export function compileSigned(plan: NumberPlan, pattern: SignedPattern, signs: Signs): Affixes {
  return compileAffixes(pattern.pattern, plan.symbols, signs, pattern.textType);
}

function getAffixes(plan: NumberPlan, pattern: SignedPattern, sign: Sign): Affixes {
  if (sign === '') return (pattern.unsigned ??= compileSigned(plan, pattern, sign));
  if (sign === '-') return (pattern.minus ??= compileSigned(plan, pattern, sign));
  return (pattern.plus ??= compileSigned(plan, pattern, sign));
}

export function layOut(plan: NumberPlan, x: MathematicalValue): Layout {
  const quantity = isFiniteValue(x) ? round(plan.rounder, x) : undefined;
  const isNaN = x !== x;
  const isNegative = quantity ? quantity.isNegative : x === -Infinity;
  const sign = selectSign(plan.settings.signDisplay, isNegative, quantity ? quantity.isZero : isNaN);
  const pattern = quantity ? selectPattern(plan, quantity) : plan.standard;
  const category = plan.names && quantity ? selectCategory(plan, x, quantity) : OTHER;
  return { quantity, isNaN, sign, pattern, affixes: getAffixes(plan, pattern, sign), category };
}
