/** Internal slots: in a WeakMap, or in a hidden property where the engine has none. */
import { describe, isObject } from './conversions.ts';
import { defineHidden, defineWith, hasOwn } from './records.ts';

export interface SlotStore<Slots> {
  /** The name of the type, such as "Intl.Locale". */
  readonly brand: string;
  readonly map: {
    get(instance: unknown): Slots | undefined;
    set(instance: object, slots: Slots): unknown;
  };
}

function createWeakMap<Slots>(): SlotStore<Slots>['map'] {
  const map = new WeakMap<object, Slots>();
  // Own copies of the methods keep the slots private if WeakMap.prototype is patched later.
  defineHidden(map, 'get', map.get);
  defineHidden(map, 'set', map.set);
  return map;
}

function createHiddenPropertyMap<Slots>(key: string): SlotStore<Slots>['map'] {
  return {
    get: (instance) =>
      isObject(instance) && hasOwn(instance, key) ? (instance as Record<string, Slots>)[key] : undefined,
    set: (instance, slots) => defineWith(instance, key, slots, 0),
  };
}

export function createSlotStore<Slots>(brand: string): SlotStore<Slots> {
  return { brand, map: typeof WeakMap === 'function' ? createWeakMap() : createHiddenPropertyMap(`__${brand}`) };
}

/** RequireInternalSlot, returning the slots. `member` names the caller in the error. */
export function requireSlots<Slots>(store: SlotStore<Slots>, instance: unknown, member: string): Slots {
  const slots = store.map.get(instance);
  if (slots === undefined) {
    throw new TypeError(`${member} must be called on an instance of ${store.brand}, not on ${describe(instance)}`);
  }
  return slots;
}
