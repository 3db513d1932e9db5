/** https://tc39.es/ecma402/#sec-createstringlistfromiterable */
import { describe, isObject, wellKnownSymbol } from '../../core/src/es5/conversions.ts';
import { append } from '../../core/src/es5/lists.ts';
import { codePointAt, fromCodePoint } from '../../core/src/es5/strings.ts';

type Members = Record<PropertyKey, unknown>;

const iteratorSymbol = wellKnownSymbol('iterator');

function getIteratorMethod(iterable: unknown): unknown {
  return iteratorSymbol && (iterable as Members)[iteratorSymbol];
}

/** Undefined on engines whose arrays are not iterable. */
const arrayValues = getIteratorMethod([]) as (() => Members) | undefined;
const arrayIterator = arrayValues?.call([]);
const arrayIteratorNext = arrayIterator?.next;

export function notAString(value: unknown): TypeError {
  return new TypeError(`A list may hold only strings, not ${describe(value)}. Convert each element first`);
}

function requireObject(value: unknown, name: string): Members {
  if (isObject(value)) return value as Members;
  throw new TypeError(`${name} must be an object, not ${describe(value)}`);
}

/** IteratorClose for an error, which wins over whatever `return` does. */
function closeIterator(iterator: Members, error: Error): Error {
  try {
    (iterator as { return?: () => unknown }).return?.();
  } catch {
    // The first error is the one to report.
  }
  return error;
}

function readIterator(iterator: Members): string[] {
  const next = iterator.next as () => unknown;
  const list: string[] = [];
  for (;;) {
    const result = requireObject(next.call(iterator), 'The result of an iterator');
    if (result.done) return list;
    const { value } = result;
    if (typeof value !== 'string') throw closeIterator(iterator, notAString(value));
    append(list, value);
  }
}

function readCodePoints(text: string): string[] {
  const list: string[] = [];
  for (let index = 0; index < text.length; index += list[list.length - 1].length) {
    append(list, fromCodePoint(codePointAt(text, index)));
  }
  return list;
}

export function requireString(value: unknown): string {
  if (typeof value === 'string') return value;
  throw notAString(value);
}

/** An array that iterates in the usual way is returned as it is, and its elements are for the caller to check. */
export function listFromIterable(iterable: unknown): readonly unknown[] {
  if (iterable === undefined) return [];
  const method = iterable === null ? undefined : getIteratorMethod(iterable);
  if (method === arrayValues && Array.isArray(iterable) && arrayIterator?.next === arrayIteratorNext) return iterable;
  if (typeof method === 'function') return readIterator(requireObject(method.call(iterable), 'An iterator'));
  if (typeof iterable === 'string' && arrayValues === undefined) return readCodePoints(iterable);
  throw new TypeError(`The list must be an array or another iterable of strings, not ${describe(iterable)}`);
}
