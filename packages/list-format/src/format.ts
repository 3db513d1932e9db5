/**
 * https://tc39.es/ecma402/#sec-createpartsfromlist, from left to right. That gives the spec's result in linear
 * time, because in CLDR only the pattern for the last element has text outside its placeholders.
 */
import { append } from '../../core/src/es5/lists.ts';
import type { Ending, ListPlan } from './plan.ts';
import { notAString } from './string-list.ts';
import type { ListFormatPart } from './types.ts';

function getLastInfix({ infix, contextual }: Ending, last: string): string {
  return contextual !== undefined && contextual.appliesBefore(last) ? contextual.replacement : infix;
}

/**
 * https://tc39.es/ecma402/#sec-formatlist
 * `list` may be the caller's own array, so each element is checked, and read just once. It waits for the next one,
 * which shows that it is not the last.
 */
export function formatList(plan: ListPlan, list: readonly unknown[]): string {
  let result = '';
  let waiting = '';
  let count = 0;
  for (; count < list.length; count++) {
    const element = list[count];
    if (typeof element !== 'string') throw notAString(element);
    if (count === 1) result = waiting;
    else if (count > 1) result += (count === 2 ? plan.start : plan.middle) + waiting;
    waiting = element;
  }
  if (count < 2) return waiting;
  const ending = count === 2 ? plan.pair : plan.end;
  return result + getLastInfix(ending, waiting) + waiting + ending.suffix;
}

function appendLiteral(parts: ListFormatPart[], value: string): void {
  if (value !== '') append(parts, { type: 'literal', value });
}

/** https://tc39.es/ecma402/#sec-formatlisttoparts */
export function formatListToParts(plan: ListPlan, list: readonly string[]): ListFormatPart[] {
  const parts: ListFormatPart[] = [];
  const last = list.length - 1;
  const ending = last === 1 ? plan.pair : plan.end;
  for (let index = 0; index <= last; index++) {
    const usual = index === 1 ? plan.start : plan.middle;
    if (index > 0) appendLiteral(parts, index < last ? usual : getLastInfix(ending, list[index]));
    append(parts, { type: 'element', value: list[index] });
  }
  if (last > 0) appendLiteral(parts, ending.suffix);
  return parts;
}
