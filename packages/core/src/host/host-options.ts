/** Finding out whether a host honours an option that is younger than the service. */
import type { HostService } from '../data/shared-types.ts';
import type { Options } from '../es5/options.ts';
import { defineValue } from '../es5/records.ts';
import { requireLanguageTag } from '../locales/language-tag.ts';
import { getDigits, transliterateDigits } from '../locales/numbering-systems.ts';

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

/** Whether the host prints the digits that were asked for, which iOS does not. `printOne` gives its text with a 1. */
export function showsDigits(locale: string | undefined, options: Options, printOne: () => string): boolean {
  const wanted = options.numberingSystem || (locale && requireLanguageTag(locale).keywords.nu);
  return !wanted || printOne().indexOf(transliterateDigits('1', getDigits(String(wanted)))) >= 0;
}
