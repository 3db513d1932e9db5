/** Objects that a tainted or frozen Object.prototype cannot interfere with. */

export type Dictionary<T> = Record<string, T | undefined>;

const { create, defineProperty, keys } = Object;
const { hasOwnProperty } = Object.prototype;

export function createDictionary<T>(): Dictionary<T> {
  return create(null) as Dictionary<T>;
}

export function hasOwn(object: object, key: PropertyKey): boolean {
  return hasOwnProperty.call(object, key);
}

/** Flags for `defineWith`, to be combined with `|`. */
export const WRITABLE = 1;
export const ENUMERABLE = 2;
export const CONFIGURABLE = 4;

export function defineWith(target: object, key: PropertyKey, value: unknown, flags: number): void {
  // Engines read a literal fastest, but it would inherit a `get` or `set` that a page put on Object.prototype.
  const literal = { value, writable: false, enumerable: false, configurable: false };
  const descriptor: PropertyDescriptor = 'get' in literal || 'set' in literal ? createDictionary() : literal;
  descriptor.value = value;
  descriptor.writable = (flags & WRITABLE) !== 0;
  descriptor.enumerable = (flags & ENUMERABLE) !== 0;
  descriptor.configurable = (flags & CONFIGURABLE) !== 0;
  defineProperty(target, key, descriptor);
}

/** CreateDataPropertyOrThrow. */
export function defineValue(target: object, key: PropertyKey, value: unknown): void {
  defineWith(target, key, value, WRITABLE | ENUMERABLE | CONFIGURABLE);
}

/** Defines a property with the attributes of a built-in method. */
export function defineHidden(target: object, key: PropertyKey, value: unknown): void {
  defineWith(target, key, value, WRITABLE | CONFIGURABLE);
}

/** Turns a literal that lists every row of a `resolvedOptions` table into the result. */
export function withoutUndefined<T extends object>(literal: T): T {
  for (const key of keys(literal) as (keyof T)[]) {
    if (literal[key] === undefined) delete literal[key];
  }
  return literal;
}
