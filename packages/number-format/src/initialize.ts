/** https://tc39.es/ecma402/#sec-intl.numberformat */
import { coerceOptionsToObject, NO_OPTIONS } from '../../core/src/es5/options.ts';
import { canonicalizeLocaleList } from '../../core/src/locales/locale-list.ts';
import { getLocaleMatcher, getTypeOption, resolveLocale } from '../../core/src/locales/resolve-locale.ts';
import { findOutcome } from './caches/known-options.ts';
import { getDefaultPlan, getPlan } from './caches/plan-cache.ts';
import type { NumberPlan } from './plan.ts';
import { numberFormatService } from './service.ts';

export interface NumberFormatSlots {
  readonly locale: string;
  readonly plan: NumberPlan;
  boundFormat: ((value: unknown) => string) | undefined;
}

export function initializeNumberFormat(locales: unknown, optionsArgument: unknown): NumberFormatSlots {
  const requestedLocales = canonicalizeLocaleList(locales);
  const options = coerceOptionsToObject(optionsArgument);
  const matcher = getLocaleMatcher(options);
  const numberingSystem = getTypeOption(options.numberingSystem, 'numberingSystem');
  const resolved = resolveLocale(numberFormatService, requestedLocales, matcher, [numberingSystem]);
  const outcome = options !== NO_OPTIONS && findOutcome(resolved, options);
  const plan = outcome ? (outcome.plan ||= getPlan(resolved, outcome.settings)) : getDefaultPlan(resolved);
  return { locale: resolved.locale, plan, boundFormat: undefined };
}
