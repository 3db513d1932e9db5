/** The formatters of specifiers and patterns, kept until data is loaded or a default changes. */
import { registry } from '../../../core/src/data/registry.ts';
import { createCache } from '../../../core/src/es5/cache.ts';
import { toString } from '../../../core/src/es5/conversions.ts';
import { getDeviceLocale } from '../../../core/src/locales/device-locale.ts';
import type { Binding } from '../call.ts';

const formatters = /* @__PURE__ */ createCache<unknown>(256, registry);

/** Each part is preceded by its length, so that no two lists give one key. */
export function toKey(parts: readonly unknown[]): string {
  let key = '';
  for (const part of parts) {
    const text = part === undefined ? undefined : toString(part);
    key += text === undefined ? '-' : `${text.length}:${text}`;
  }
  return key;
}

/** `key` starts with a word that tells the kind of formatter. */
export function getFormatter<Formatter>(binding: Binding, key: string, compile: () => Formatter): Formatter {
  // A change of the device's locale counts among those of a default, once it has been noticed.
  if (binding.locales === undefined || binding.locales.length === 0) getDeviceLocale();
  const whole = `${registry.defaultChanges} ${binding.cacheKey ?? ''}${key}`;
  return (formatters.get(whole) ?? formatters.set(whole, compile())) as Formatter;
}
