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

/**
 * Keeps the `limit` entries used last, and at most twice as many. With a `source` (the registry), it is
 * emptied whenever the source's revision changes.
 */
export function createCache<Value>(
  limit: number,
  source: { readonly revision: number } = { revision: 0 },
): Cache<Value> {
  let young = createGeneration<Value>();
  let old = young;
  let count = 0;
  let revision = source.revision;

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
    if (revision !== source.revision) {
      revision = source.revision;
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
