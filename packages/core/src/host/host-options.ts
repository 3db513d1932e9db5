/** Finding out whether a host honours an option that is younger than the service. */
import type { HostService } from '../data/shared-types.ts';
import { createCache } from '../es5/cache.ts';
import type { Options } from '../es5/options.ts';
import { createDictionary, defineValue } from '../es5/records.ts';

/** Those of https://tc39.es/ecma402/#sec-setnumberformatdigitoptions that came in 2023, and `notation`. */
export const ROUNDING_DEFAULTS: Options = {
  notation: 'standard',
  roundingIncrement: 1,
  roundingMode: 'halfExpand',
  roundingPriority: 'auto',
  trailingZeroDisplay: 'auto',
};

/** Whether `formatter` resolves each of the options of `defaults` that `options` gives another value. */
export function resolvesOptions(formatter: HostService, options: Options, defaults: Options): boolean {
  for (const name of Object.keys(defaults)) {
    const value = options[name];
    if (value !== undefined && value !== defaults[name] && formatter.resolvedOptions()[name] === undefined)
      return false;
  }
  return true;
}

/** `options` with `changes`. They are copied too, for a host that reads own properties alone. */
export function changeOptions(options: Options, changes: Options): Options {
  const changed = Object.create(options) as Options;
  for (const source of [options, changes]) {
    for (const name in source) defineValue(changed, name, source[name]);
  }
  return changed;
}

/**
 * A test of whether the options of `defaults` that are given change what the host prints in English, where each of
 * them shows. Hermes on phones resolves some options that it then ignores.
 */
export function createEffectTest(
  defaults: Options,
  print: (Host: HostService, options: Options) => string,
): (Host: HostService, options: Options) => boolean {
  const verdicts = createCache<boolean>(64);

  function hasEffect(Host: HostService, name: string, value: unknown): boolean {
    const options = createDictionary();
    const without = print(Host, options);
    options[name] = value;
    return print(Host, options) !== without;
  }

  return (Host, options) => {
    for (const name of Object.keys(defaults)) {
      const value = options[name];
      if (value === undefined || value === defaults[name]) continue;
      const key = name + String(value);
      if (!(verdicts.get(key) ?? verdicts.set(key, hasEffect(Host, name, value)))) return false;
    }
    return true;
  };
}
