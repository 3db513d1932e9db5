/** The arguments of the methods. */
import {
  describe,
  isObject,
  lengthOfArrayLike,
  toIntegerOrInfinity,
  toString,
  wellKnownSymbol,
} from '../../core/src/es5/conversions.ts';
import { append } from '../../core/src/es5/lists.ts';

/** A missing argument would otherwise be searched as the word "undefined". */
export function toText(value: unknown, name: string): string {
  if (value === undefined || value === null) throw new TypeError(`${name} must be a string, not ${describe(value)}`);
  return toString(value);
}

/** An index into `text`, converted and clamped as the methods of strings do it. */
export function toPosition(value: unknown, text: string): number {
  return value === undefined ? 0 : Math.min(Math.max(toIntegerOrInfinity(value), 0), text.length);
}

/** A list of records would otherwise be searched as "[object Object]". */
function addText(texts: string[], value: unknown): void {
  const text = typeof value === 'string' || value === undefined || value === null ? value : toString(value);
  if (typeof text !== 'string' || (isObject(value) && text === '[object Object]')) {
    throw new TypeError(`texts[${texts.length}] must be a string, not ${describe(value)}. Map each row to its text.`);
  }
  append(texts, text);
}

/** A copy of an array, or of what another iterable gives. */
export function toTexts(list: unknown): string[] {
  const texts: string[] = [];
  const symbol = wellKnownSymbol('iterator');
  if (isObject(list) && 'length' in list && typeof list !== 'function') {
    const length = lengthOfArrayLike(list);
    while (texts.length < length) addText(texts, (list as ArrayLike<unknown>)[texts.length]);
  } else if (isObject(list) && symbol && symbol in list) {
    const iterator = (list as Record<symbol, () => Iterator<unknown>>)[symbol]();
    for (let step = iterator.next(); !step.done; step = iterator.next()) addText(texts, step.value);
  } else {
    throw new TypeError(`texts must be an array or an iterable of strings, not ${describe(list)}`);
  }
  return texts;
}
