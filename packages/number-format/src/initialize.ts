/** https://tc39.es/ecma402/#sec-intl.numberformat */
import { createCache } from '../../core/src/cache.ts';
import { canonicalizeLocaleList } from '../../core/src/locale-list.ts';
import { coerceOptionsToObject, NO_OPTIONS } from '../../core/src/options.ts';
import { registry } from '../../core/src/registry.ts';
import { getLocaleMatcher, getTypeOption, resolveLocale } from '../../core/src/resolve-locale.ts';
import { compilePlan, type NumberPlan } from './plan.ts';
import { numberFormatService } from './service.ts';
import { readSettings, settingsKey } from './settings.ts';

export interface NumberFormatSlots {
  readonly locale: string;
  readonly plan: NumberPlan;
  boundFormat: ((value: unknown) => string) | undefined;
}

const plans = createCache<NumberPlan>(128, registry);

export function initializeNumberFormat(locales: unknown, optionsArgument: unknown): NumberFormatSlots {
  const requestedLocales = canonicalizeLocaleList(locales);
  const options = coerceOptionsToObject(optionsArgument);
  const matcher = getLocaleMatcher(options);
  const numberingSystem = getTypeOption(options.numberingSystem, 'numberingSystem');
  const resolved = resolveLocale(numberFormatService, requestedLocales, matcher, [numberingSystem]);
  const settings = options === NO_OPTIONS ? undefined : readSettings(options);
  const key = settings ? `${resolved.cacheKey} ${settingsKey(settings)}` : resolved.cacheKey;
  const plan = plans.get(key) ?? plans.set(key, compilePlan(resolved, settings ?? readSettings(options)));
  return { locale: resolved.locale, plan, boundFormat: undefined };
}
