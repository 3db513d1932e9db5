/** Bounded caches, for negotiation and plans. Results are never cached by the value being formatted. */
import { createDictionary } from './records.ts';

export interface Cache<Value> {
  get(key: string): Value | undefined;
  /** Returns `value`, for `cache.get(key) ?? cache.set(key, compute())`. */
  set(key: string, value: Value): Value;
}

interface Generation<Value> {
  get(key: string): Value | undefined;
  set(key: string, value: Value): unknown;
}

/** Longer keys are not kept, so that the bound on entries also bounds the memory. */
const MAX_KEY_LENGTH = 1000;

function createGeneration<Value>(): Generation<Value> {
  if (typeof Map === 'function') return new Map<string, Value>();
  // The prefix keeps "__proto__" an ordinary key on old engines.
  const entries = createDictionary<Value>();
  return { get: (key) => entries[`:${key}`], set: (key, value) => (entries[`:${key}`] = value) };
}

/** The registry, whose `revision` counts all changes, those of a default included. */
interface Changes {
  readonly revision: number;
  readonly defaultChanges: number;
}

/**
 * Keeps the `limit` entries used last, and at most twice as many. With a `source`, it is emptied by every change but
 * that of a default. So a value that depends on the default locale or zone must have it in its key.
 */
export function createCache<Value>(limit: number, source: Changes = { revision: 0, defaultChanges: 0 }): Cache<Value> {
  let young = createGeneration<Value>();
  let old = young;
  let count = 0;
  let revision = source.revision - source.defaultChanges;

  function set(key: string, value: Value): Value {
    if (key.length > MAX_KEY_LENGTH) return value;
    if (++count > limit) {
      old = young;
      young = createGeneration();
      count = 1;
    }
    young.set(key, value);
    return value;
  }

  function get(key: string): Value | undefined {
    if (revision !== source.revision - source.defaultChanges) {
      revision = source.revision - source.defaultChanges;
      old = young = createGeneration();
      count = 0;
    }
    const recent = young.get(key);
    if (recent !== undefined) return recent;
    const aged = old.get(key);
    return aged === undefined ? undefined : set(key, aged);
  }

  return { get, set };
}
