/** Finding a list of numbers in another in linear time, by the method of Knuth, Morris and Pratt. */
import { append } from '../../../core/src/es5/lists.ts';

export interface Needle {
  readonly values: readonly number[];
  /** For each prefix, the length of its longest proper prefix that it also ends with. */
  readonly borders: readonly number[];
}

/** How many values match after one more, where `matched` did before it. */
export function extendMatch({ values, borders }: Needle, matched: number, value: number): number {
  let length = matched;
  while (length > 0 && (length === values.length || values[length] !== value)) length = borders[length - 1];
  return values[length] === value ? length + 1 : 0;
}

export function createNeedle(values: readonly number[]): Needle {
  const borders = [0];
  const needle = { values, borders };
  for (let index = 1; index < values.length; index++) {
    append(borders, extendMatch(needle, borders[index - 1], values[index]));
  }
  return needle;
}

/** Every index at which `haystack` has the needle, overlaps included. An empty needle is at every index. */
export function findOccurrences(needle: Needle, haystack: readonly number[]): number[] {
  const { length } = needle.values;
  const starts: number[] = length === 0 ? [0] : [];
  let matched = 0;
  for (let index = 0; index < haystack.length; index++) {
    if (length > 0) matched = extendMatch(needle, matched, haystack[index]);
    if (matched === length) append(starts, index + 1 - length);
  }
  return starts;
}
