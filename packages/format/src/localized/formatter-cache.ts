/** The formatters of specifiers and patterns, kept until anything changes that a new one would follow. */
import { registry } from '../../../core/src/data/registry.ts';
import { createCache, type Cache } from '../../../core/src/es5/cache.ts';
import { toString } from '../../../core/src/es5/conversions.ts';
import { createDictionary } from '../../../core/src/es5/records.ts';
import { noticeDeviceChange } from '../../../core/src/locales/device-locale.ts';
import type { Binding } from '../call.ts';

/** Of one kind, for all locales. Past it, the cache starts afresh. */
const MAX_FORMATTERS = 512;
/** The formatters of a longer list of locales are not kept. */
const MAX_KEY_LENGTH = 1000;

/** Each part is preceded by its length, so that no two lists give one key. */
export function toKey(parts: readonly unknown[]): string {
  let key = '';
  for (const part of parts) {
    const text = part === undefined ? undefined : toString(part);
    key += text === undefined ? '-' : `${text.length}:${text}`;
  }
  return key;
}

/** For `cache.get(binding, key) ?? cache.set(binding, key, compile())`. A callback would take room on MuJS's stack. */
export interface FormatterCache<Formatter> {
  get(binding: Binding, key: string): Formatter | undefined;
  set(binding: Binding, key: string, formatter: Formatter): Formatter;
}

/** It looks up the binding's key and then the formatter's, as joining the two would take longer than formatting. */
export function createFormatterCache<Formatter>(): FormatterCache<Formatter> {
  let byBinding = createDictionary<Cache<Formatter>>();
  let count = 0;
  let revision = registry.revision;
  // Mostly one formatter is asked for again and again.
  let lastBindingKey: string | undefined;
  let lastKey: string | undefined;
  let lastFound: Formatter | undefined;

  function get({ cacheKey }: Binding, key: string): Formatter | undefined {
    // A locale without data falls back to the device's, so any formatter may depend on that.
    noticeDeviceChange();
    if (revision !== registry.revision || count > MAX_FORMATTERS) {
      byBinding = createDictionary();
      count = 0;
      revision = registry.revision;
    } else if (lastFound && key === lastKey && cacheKey === lastBindingKey) {
      return lastFound;
    }
    lastBindingKey = cacheKey;
    lastKey = key;
    return (lastFound = byBinding[cacheKey || '']?.get(key));
  }

  function set({ cacheKey = '' }: Binding, key: string, formatter: Formatter): Formatter {
    if (cacheKey.length > MAX_KEY_LENGTH) return formatter;
    count++;
    return (byBinding[cacheKey] ||= createCache(MAX_FORMATTERS)).set(key, formatter);
  }

  return { get, set };
}
