/**
 * Objects with internal slots, for those that are made anew for every string. Their slots sit under a symbol:
 * on V8, two entries in a WeakMap cost four times as much as segmenting a short text.
 */
import { defineHidden } from '../../core/src/es5/records.ts';
import { createSlotStore, requireSlots } from '../../core/src/es5/slots.ts';

export interface LightType<Slots> {
  readonly create: (slots: Slots) => object;
  /** RequireInternalSlot, returning the slots. `member` names the caller in the error. */
  readonly slotsOf: (instance: unknown, member: string) => Slots;
}

/** It names its owner and type, so that a copy, an heir or an object of another type is not taken for one. */
interface Attachment {
  readonly owner: object;
  readonly prototype: object;
  readonly slots: unknown;
}

type Holder = Record<symbol, Attachment | undefined>;

const key = typeof Symbol === 'function' ? Symbol('intl402') : undefined;

export function defineLightType<Slots>(brand: string, prototype: object): LightType<Slots> {
  // This serves engines without symbols. On the others it stays empty, and only gives the error.
  const store = createSlotStore<Slots>(brand);

  function Instance(this: Holder, slots: Slots): void {
    if (key) this[key] = { owner: this, prototype, slots };
    else store.map.set(this, slots);
  }
  Instance.prototype = prototype;
  // The consoles of Node, Deno and Bun would print the slots. To hide those by their attributes is as slow as a WeakMap.
  if (key && Symbol.for) defineHidden(prototype, Symbol.for('nodejs.util.inspect.custom'), () => `${brand} {}`);

  function slotsOf(instance: unknown, member: string): Slots {
    const attachment = key && (instance as Holder | undefined)?.[key];
    if (attachment && attachment.owner === instance && attachment.prototype === prototype) {
      return attachment.slots as Slots;
    }
    return requireSlots(store, instance, member);
  }

  return { create: (slots) => new (Instance as unknown as new (slots: Slots) => object)(slots), slotsOf };
}
