import { fail, quote, type Call } from '../call.ts';

const hasOwnProperty = {}.hasOwnProperty;

export function isObject(value: unknown): value is object {
  return Object(value) === value;
}

/**
 * Follows own data properties only, so that a template can neither reach a prototype nor run a getter. The hidden
 * links to and from functions, such as `prototype`, `constructor` and `caller`, are no data either.
 */
export function getProperty(call: Call, owner: unknown, key: string): unknown {
  const object = Object(owner) as Record<string, unknown>;
  const property = Object.getOwnPropertyDescriptor(object, key);
  // MuJS has no descriptors for the items of an array or a string, and does not own up to their length.
  const isData = property
    ? hasOwnProperty.call(property, 'value')
    : hasOwnProperty.call(object, key) || (key === 'length' && (Array.isArray(owner) || typeof owner === 'string'));
  if (isData) {
    const value = object[key];
    const isLink = typeof owner === 'function' ? isObject(value) : typeof value === 'function';
    if (!isLink || !property || property.enumerable) return value;
  }
  return fail(RangeError, call, `The property ${quote(key)} is missing, or is not an own data property`);
}
