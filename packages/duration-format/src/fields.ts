/**
 * Which units are shown, and with what values: the choices that
 * https://tc39.es/ecma402/#sec-partitiondurationformatpattern and FormatNumericUnits make.
 */
import { append } from '../../core/src/es5/lists.ts';
import type { MathematicalValue } from '../../decimal/src/decimal.ts';
import { MAX_SAFE_INTEGER, spanToDecimal, sumUnits } from './arithmetic.ts';
import type { DurationPlan, UnitPlan } from './plan.ts';
import { HOURS, MINUTES, NANOSECONDS, SECONDS, type Duration } from './units.ts';

export interface Field {
  readonly unit: UnitPlan;
  /** Only the first field has the duration's sign, even if it is zero. */
  readonly value: MathematicalValue;
  /** Whether the time separator joins it to the field before. Otherwise it starts an element of the list. */
  readonly continuesClock: boolean;
}

/** Whether https://tc39.es/ecma402/#sec-durationsign is -1. */
function isNegativeDuration(duration: Duration): boolean {
  for (const count of duration) {
    if (count !== 0) return count < 0;
  }
  return false;
}

function hasSmallerUnits(duration: Duration, index: number): boolean {
  for (let smaller = index + 1; smaller <= NANOSECONDS; smaller++) {
    if (duration[smaller] !== 0) return true;
  }
  return false;
}

function isShownOnItsOwn(plan: DurationPlan, duration: Duration, index: number): boolean {
  const unit = plan.units[index];
  if (duration[index] !== 0 || unit.options.display === 'always') return true;
  return unit.hasFraction && hasSmallerUnits(duration, index);
}

/** A clock that shows hours and seconds shows the minutes too. */
function isInsideClock(plan: DurationPlan, duration: Duration, index: number): boolean {
  if (index !== MINUTES || !plan.units[HOURS].isNumeric) return false;
  return isShownOnItsOwn(plan, duration, HOURS) && isShownOnItsOwn(plan, duration, SECONDS);
}

/** The unit's count plus https://tc39.es/ecma402/#sec-computefractionaldigits, exactly. */
function computeValue(unit: UnitPlan, duration: Duration, index: number, isNegative: boolean): MathematicalValue {
  const count = Math.abs(duration[index]);
  const hasFraction = unit.hasFraction && hasSmallerUnits(duration, index);
  if (!hasFraction && count <= MAX_SAFE_INTEGER) return isNegative ? -count : count;
  return spanToDecimal(sumUnits(duration, index, hasFraction ? NANOSECONDS : index), index, isNegative);
}

export function selectFields(plan: DurationPlan, duration: Duration): Field[] {
  const fields: Field[] = [];
  let showsMinus = isNegativeDuration(duration);
  let continuesClock = false;
  for (let index = 0; index <= NANOSECONDS; index++) {
    const unit = plan.units[index];
    if (isShownOnItsOwn(plan, duration, index) || isInsideClock(plan, duration, index)) {
      append(fields, { unit, value: computeValue(unit, duration, index, showsMinus), continuesClock });
      showsMinus = false;
      continuesClock = unit.isNumeric;
    }
    if (unit.hasFraction) break;
  }
  return fields;
}
