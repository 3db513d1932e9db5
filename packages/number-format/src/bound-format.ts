/** https://tc39.es/ecma402/#sec-number-format-functions */
import { createFunction, gettersAreMethods, namesAreConfigurable } from '../../core/src/es5/builtins.ts';
import { createDictionary } from '../../core/src/es5/records.ts';
import { toIntlMathematicalValue } from '../../decimal/src/decimal.ts';
import { formatNumeric } from './format.ts';
import type { NumberPlan } from './plan.ts';

type Format = (value: unknown) => string;

/** Defining a function's `length` costs as much as the whole constructor. A setter is no constructor, and has length 1. */
const holder = {
  set format(value: unknown) {
    // @ts-expect-error -- it is called as a function with a plan as `this`, never by an assignment
    return formatNumeric(this, toIntlMathematicalValue(value)); // oxlint-disable-line no-setter-return
  },
};
const formatWithThisPlan = Object.getOwnPropertyDescriptor(holder, 'format')!.set as Format;

/** For engines whose setters are constructors. Binding the plan leaves it a length of 1. */
const formatWithPlan = createFunction('', 2, (plan: NumberPlan, value: unknown) =>
  formatNumeric(plan, toIntlMathematicalValue(value)),
);

/** The attributes of a bound function's `name` are right already. */
const NAMELESS = createDictionary<string>();
NAMELESS.value = '';

export function bindFormat(plan: NumberPlan): Format {
  const bound = gettersAreMethods ? formatWithThisPlan.bind(plan) : formatWithPlan.bind(undefined, plan);
  if (namesAreConfigurable) Object.defineProperty(bound, 'name', NAMELESS);
  return bound;
}
