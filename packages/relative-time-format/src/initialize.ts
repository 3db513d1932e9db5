/** https://tc39.es/ecma402/#sec-Intl.RelativeTimeFormat */
import { root } from '../../../data/embedded/relative-time-format.ts';
import { registry } from '../../core/src/data/registry.ts';
import { createCache } from '../../core/src/es5/cache.ts';
import { coerceOptionsToObject, getStringOption } from '../../core/src/es5/options.ts';
import { withKeys } from '../../core/src/locales/extension-keys.ts';
import { canonicalizeLocaleList } from '../../core/src/locales/locale-list.ts';
import { numberingSystemKey } from '../../core/src/locales/numbering-systems.ts';
import { getLocaleMatcher, getTypeOption, resolveLocale } from '../../core/src/locales/resolve-locale.ts';
import { defineService } from '../../core/src/locales/service.ts';
import { compileRelativeTimePlan, type RelativeTimePlan } from './plan.ts';
import type { RelativeTimeFormatNumeric, RelativeTimeFormatStyle } from './types.ts';

export interface RelativeTimeFormatSlots {
  readonly locale: string;
  readonly plan: RelativeTimePlan;
}

const STYLES: readonly RelativeTimeFormatStyle[] = ['long', 'short', 'narrow'];
const NUMERICS: readonly RelativeTimeFormatNumeric[] = ['always', 'auto'];

export const service = defineService(
  'RelativeTimeFormat',
  'relative-time-format',
  root,
  withKeys([numberingSystemKey]),
);

const plans = createCache<RelativeTimePlan>(64, registry);

export function initializeRelativeTimeFormat(locales: unknown, optionsArgument: unknown): RelativeTimeFormatSlots {
  const requestedLocales = canonicalizeLocaleList(locales);
  const options = coerceOptionsToObject(optionsArgument);
  const matcher = getLocaleMatcher(options);
  const numberingSystem = getTypeOption(options.numberingSystem, 'numberingSystem');
  const resolved = resolveLocale(service, requestedLocales, matcher, [numberingSystem]);
  const style = getStringOption(options.style, 'style', STYLES, 'long');
  const numeric = getStringOption(options.numeric, 'numeric', NUMERICS, 'always');
  const key = `${resolved.cacheKey},${style},${numeric}`;
  const plan = plans.get(key) ?? plans.set(key, compileRelativeTimePlan(resolved, style, numeric));
  return { locale: resolved.locale, plan };
}
