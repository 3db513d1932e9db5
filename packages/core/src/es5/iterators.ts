/** Iterators with the shape of built-in ones, also for engines that have none. */
import { createMethod, type Behaviour } from './builtins.ts';
import { wellKnownSymbol } from './conversions.ts';
import { defineHidden } from './records.ts';

/** Where there is no `Symbol.iterator`, the key that code lowered to ES5 looks for. */
const iteratorKey = wellKnownSymbol('iterator') || '@@iterator';

export function defineIteratorMethod(target: object, behaviour: Behaviour): void {
  defineHidden(target, iteratorKey, createMethod('[Symbol.iterator]', 0, behaviour));
}

/** A new object that inherits from %Iterator.prototype%, or else is iterable itself. */
export function createIteratorPrototype(): object {
  const values = (Array.prototype as unknown as Record<PropertyKey, (() => object) | undefined>)[iteratorKey];
  const inherited = values && (Object.getPrototypeOf(Object.getPrototypeOf(values.call([]))) as object | null);
  if (inherited && iteratorKey in inherited) return Object.create(inherited) as object;
  const prototype = {};
  defineIteratorMethod(prototype, function (this: unknown) {
    return this;
  });
  return prototype;
}
