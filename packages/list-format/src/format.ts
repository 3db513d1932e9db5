/**
 * https://tc39.es/ecma402/#sec-createpartsfromlist, from left to right. That gives the spec's result in linear
 * time, because in CLDR only the pattern for the last element has text outside its placeholders.
 */
import { append } from '../../core/src/es5/lists.ts';
import type { Ending, ListPlan } from './plan.ts';
import type { ListFormatPart } from './types.ts';

function getEnding(plan: ListPlan, list: readonly string[]): Ending {
  return list.length === 2 ? plan.pair : plan.end;
}

/** The text between the element at `index` and the one before it. */
function getInfix(plan: ListPlan, list: readonly string[], index: number): string {
  if (index < list.length - 1) return index === 1 ? plan.start : plan.middle;
  const { infix, contextual } = getEnding(plan, list);
  return contextual !== undefined && contextual.appliesBefore(list[index]) ? contextual.replacement : infix;
}

/** https://tc39.es/ecma402/#sec-formatlist */
export function formatList(plan: ListPlan, list: readonly string[]): string {
  const size = list.length;
  if (size < 2) return size === 0 ? '' : list[0];
  let result = list[0];
  for (let index = 1; index < size; index++) result += getInfix(plan, list, index) + list[index];
  return result + getEnding(plan, list).suffix;
}

function appendLiteral(parts: ListFormatPart[], value: string): void {
  if (value !== '') append(parts, { type: 'literal', value });
}

/** https://tc39.es/ecma402/#sec-formatlisttoparts */
export function formatListToParts(plan: ListPlan, list: readonly string[]): ListFormatPart[] {
  const parts: ListFormatPart[] = [];
  for (let index = 0; index < list.length; index++) {
    if (index > 0) appendLiteral(parts, getInfix(plan, list, index));
    append(parts, { type: 'element', value: list[index] });
  }
  if (list.length > 1) appendLiteral(parts, getEnding(plan, list).suffix);
  return parts;
}
