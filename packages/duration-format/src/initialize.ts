/** https://tc39.es/ecma402/#sec-Intl.DurationFormat */
import { root } from '../../../data/embedded/duration-format.ts';
import { registry } from '../../core/src/data/registry.ts';
import { createCache } from '../../core/src/es5/cache.ts';
import { getNumberOption, getOptionsObject, getStringOption, type Options } from '../../core/src/es5/options.ts';
import { withKeys } from '../../core/src/locales/extension-keys.ts';
import { canonicalizeLocaleList } from '../../core/src/locales/locale-list.ts';
import { numberingSystemKey } from '../../core/src/locales/numbering-systems.ts';
import { getLocaleMatcher, getTypeOption, resolveLocale } from '../../core/src/locales/resolve-locale.ts';
import { defineService } from '../../core/src/locales/service.ts';
import { compileDurationPlan, type DurationPlan, type DurationSettings } from './plan.ts';
import type { DurationFormatStyle } from './types.ts';
import { readUnitOptions } from './unit-options.ts';

export interface DurationFormatSlots {
  readonly locale: string;
  readonly plan: DurationPlan;
}

const STYLES: readonly DurationFormatStyle[] = ['long', 'short', 'narrow', 'digital'];

export const service = defineService('DurationFormat', 'duration-format', root, withKeys([numberingSystemKey]));

const plans = createCache<DurationPlan>(32, registry);

function readSettings(options: Options): DurationSettings {
  const style = getStringOption(options.style, 'style', STYLES, 'short');
  const units = readUnitOptions(options, style);
  const fractionalDigits = getNumberOption(options.fractionalDigits, 'fractionalDigits', 0, 9, undefined);
  return { style, units, fractionalDigits };
}

/** Names only the units that are not shown in the base style when they are not zero. */
function settingsKey({ style, units, fractionalDigits }: DurationSettings): string {
  let key = `${style}${fractionalDigits ?? ''}`;
  for (let index = 0; index < units.length; index++) {
    const unit = units[index];
    if (unit.style !== style || unit.display !== 'auto') key += `,${index}${unit.style}${unit.display}`;
  }
  return key;
}

export function initializeDurationFormat(locales: unknown, optionsArgument: unknown): DurationFormatSlots {
  const requestedLocales = canonicalizeLocaleList(locales);
  const options = getOptionsObject(optionsArgument);
  const matcher = getLocaleMatcher(options);
  const numberingSystem = getTypeOption(options.numberingSystem, 'numberingSystem');
  const resolved = resolveLocale(service, requestedLocales, matcher, [numberingSystem]);
  const settings = readSettings(options);
  const key = `${resolved.cacheKey},${settingsKey(settings)}`;
  return { locale: resolved.locale, plan: plans.get(key) ?? plans.set(key, compileDurationPlan(resolved, settings)) };
}
