/**
 * List operations that keep working when a page has replaced methods of Array.prototype or put a
 * setter on one of its indices. Code that runs in the user's engine calls these instead.
 */
import { defineValue } from './records.ts';

const arrayPrototype = Array.prototype;
const { join: arrayJoin, push: arrayPush, sort: arraySort } = arrayPrototype;

export function append<T>(list: T[], value: T): void {
  // MuJS does not lengthen an array when an item is defined.
  if (list.length in arrayPrototype) defineValue(list, list.length++, value);
  else arrayPush.call(list, value);
}

export function indexOf<T>(list: readonly T[], value: T): number {
  for (let index = 0; index < list.length; index++) {
    if (list[index] === value) return index;
  }
  return -1;
}

export function contains<T>(list: readonly T[], value: unknown): value is T {
  return indexOf<unknown>(list, value) >= 0;
}

export function join(list: readonly unknown[], separator: string): string {
  return arrayJoin.call(list, separator);
}

/** The indices must be within the list. Array#slice would make its result by way of Array[Symbol.species]. */
export function slice<T>(list: readonly T[], start = 0, end = list.length): T[] {
  const result: T[] = [];
  for (let index = start; index < end; index++) append(result, list[index]);
  return result;
}

export function map<T, U>(list: readonly T[], convert: (value: T, index: number) => U): U[] {
  const result: U[] = [];
  for (let index = 0; index < list.length; index++) append(result, convert(list[index], index));
  return result;
}

/** Sorts in place, by code units unless told otherwise. Not stable on older engines. */
export function sort<T>(list: T[], compare?: (a: T, b: T) => number): T[] {
  return (compare ? arraySort.call(list, compare) : arraySort.call(list)) as T[];
}

/** Like String#split, but the empty string has no items. */
export function split(text: string, separator: string): string[] {
  return text === '' ? [] : text.split(separator);
}
