/** What the three oldest constructors do when they are called without `new`. */
import type { PlainCall } from './constructors.ts';
import { defineWith } from './records.ts';
import { requireSlots, type SlotStore } from './slots.ts';

const { isPrototypeOf } = Object.prototype;

const FALLBACK_NAME = 'IntlLegacyConstructedSymbol';
const fallbackSymbol = typeof Symbol === 'function' ? Symbol(FALLBACK_NAME) : FALLBACK_NAME;

function chain(instance: object, prototype: object, receiver: unknown): object {
  if (!isPrototypeOf.call(prototype, receiver as object)) return instance;
  defineWith(receiver as object, fallbackSymbol, instance, 0);
  return receiver as object;
}

/** The object that a call without `new` has chained to `receiver`, else the receiver. */
function unchain(prototype: object, receiver: unknown): unknown {
  const isChained = isPrototypeOf.call(prototype, receiver as object);
  return isChained ? (receiver as Record<PropertyKey, unknown>)[fallbackSymbol] : receiver;
}

/** The same as with `new`. */
export const CONSTRUCT: PlainCall = { toResult: (instance) => instance, toInstance: (_prototype, result) => result };

/** https://tc39.es/ecma402/#legacy-constructor */
export const CHAIN: PlainCall = { toResult: chain, toInstance: unchain };

/** UnwrapNumberFormat and UnwrapDateTimeFormat, followed by RequireInternalSlot. */
export function unwrapSlots<Slots>(
  store: SlotStore<Slots>,
  prototype: object,
  receiver: unknown,
  member: string,
): Slots {
  return store.map.get(receiver) || requireSlots(store, unchain(prototype, receiver), member);
}
