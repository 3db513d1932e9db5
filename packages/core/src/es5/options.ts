/** Reading options: https://tc39.es/ecma402/#sec-abstract-operations */
import { describe, isObject, toNumber, toObject, toString } from './conversions.ts';
import { contains, join } from './lists.ts';
import { createDictionary } from './records.ts';

export type Options = Readonly<Record<string, unknown>>;

/** Stands for absent options. A caller may compare with it to skip the reading altogether. */
export const NO_OPTIONS: Options = createDictionary();

export function getOptionsObject(options: unknown): Options {
  if (options === undefined) return NO_OPTIONS;
  if (isObject(options)) return options as Options;
  throw new TypeError(`options must be an object or undefined, not ${describe(options)}`);
}

export function coerceOptionsToObject(options: unknown): Options {
  return options === undefined ? NO_OPTIONS : (toObject(options, 'options') as Options);
}

export function invalidOption(property: string, value: unknown, allowed: string): RangeError {
  return new RangeError(`Invalid ${property}: ${describe(value)}. Expected ${allowed}`);
}

/*
 * GetOption and GetNumberOption take the value that the caller has read, as in
 * `getStringOption(options.style, 'style', STYLES, 'long')`: a read by name has an inline cache of its own,
 * and one shared `options[property]` is several times slower.
 */

/** GetOption for a string from a list. */
export function getStringOption<Value extends string, Fallback>(
  value: unknown,
  property: string,
  values: readonly Value[],
  fallback: Fallback,
): Value | Fallback {
  if (value === undefined) return fallback;
  const text = toString(value);
  if (contains(values, text)) return text;
  throw invalidOption(property, text, `one of "${join(values, '", "')}"`);
}

/** GetOption for any string. */
export function getTextOption(value: unknown): string | undefined {
  return value === undefined ? undefined : toString(value);
}

/** GetOption for a boolean. */
export function getBooleanOption<Fallback>(value: unknown, fallback: Fallback): boolean | Fallback {
  return value === undefined ? fallback : !!value;
}

/** GetNumberOption and DefaultNumberOption. */
export function getNumberOption<Fallback>(
  value: unknown,
  property: string,
  minimum: number,
  maximum: number,
  fallback: Fallback,
): number | Fallback {
  if (value === undefined) return fallback;
  const number = toNumber(value);
  // Adding zero turns -0 into 0.
  if (number >= minimum && number <= maximum) return Math.floor(number) + 0;
  throw invalidOption(property, number, `a number from ${minimum} to ${maximum}`);
}
