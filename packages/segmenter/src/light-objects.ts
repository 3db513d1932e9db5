/**
 * Objects with internal slots, for those that are made anew for every string. Their slots sit under a symbol:
 * on V8, two entries in a WeakMap cost four times as much as segmenting a short text.
 */
import { defineHidden } from '../../core/src/es5/records.ts';
import { createSlotStore, requireSlots } from '../../core/src/es5/slots.ts';

/** They name their owner, so that a copy or an heir is not taken for one. `create` fills that in. */
export interface LightSlots {
  owner: unknown;
}

export interface LightType<Slots> {
  /** Undefined on engines without symbols. */
  readonly symbol: symbol | undefined;
  readonly create: (slots: Slots) => object;
  /** RequireInternalSlot, returning the slots. `member` names the caller in the error. */
  readonly slotsOf: (instance: unknown, member: string) => Slots;
}

export type Holder<Slots> = Record<symbol, Slots | undefined>;

export function defineLightType<Slots extends LightSlots>(brand: string, prototype: object): LightType<Slots> {
  const symbol = typeof Symbol === 'function' ? Symbol('intl402') : undefined;
  // This serves engines without symbols. On the others it stays empty, and only gives the error.
  const store = createSlotStore<Slots>(brand);

  function Instance(this: Holder<Slots>, slots: Slots): void {
    slots.owner = this;
    if (symbol) this[symbol] = slots;
    else store.map.set(this, slots);
  }
  Instance.prototype = prototype;
  // The consoles of Node, Deno and Bun would print the slots. To hide those by their attributes is as slow as a WeakMap.
  if (symbol && Symbol.for) defineHidden(prototype, Symbol.for('nodejs.util.inspect.custom'), () => `${brand} {}`);

  function slotsOf(instance: unknown, member: string): Slots {
    const slots = symbol && (instance as Holder<Slots> | undefined)?.[symbol];
    return slots && slots.owner === instance ? slots : requireSlots(store, instance, member);
  }

  return { symbol, create: (slots) => new (Instance as unknown as new (slots: Slots) => object)(slots), slotsOf };
}
