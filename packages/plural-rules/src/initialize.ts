/** https://tc39.es/ecma402/#sec-intl.pluralrules */
import { getLocaleData, lookUp, type LocaleData } from '../../core/src/data/locale-data.ts';
import { registry } from '../../core/src/data/registry.ts';
import { createCache } from '../../core/src/es5/cache.ts';
import { coerceOptionsToObject, getStringOption, NO_OPTIONS } from '../../core/src/es5/options.ts';
import { canonicalizeLocaleList } from '../../core/src/locales/locale-list.ts';
import { getLocaleMatcher, resolveLocale } from '../../core/src/locales/resolve-locale.ts';
import {
  COMPACT_DISPLAYS,
  digitOptionsKey,
  NOTATIONS,
  setNumberFormatDigitOptions,
  type CompactDisplay,
  type Notation,
  type ResolvedDigitOptions,
} from '../../decimal/src/digit-options.ts';
import { createRounder, type Rounder } from '../../decimal/src/rounder.ts';
import { readRules, type PluralType, type Rules } from './rules.ts';
import { pluralRulesService } from './service.ts';

export interface PluralPlan {
  readonly data: LocaleData;
  readonly type: PluralType;
  readonly compactDisplay: CompactDisplay | undefined;
  readonly rules: Rules;
  readonly rounder: Rounder;
  /** Whether the options leave every integer as it is. */
  readonly keepsIntegers: boolean;
}

export interface PluralRulesSlots {
  readonly locale: string;
  readonly plan: PluralPlan;
}

const TYPES = ['cardinal', 'ordinal'] as const;

const plans = createCache<PluralPlan>(64, registry);

function compile(
  data: LocaleData,
  type: PluralType,
  notation: Notation,
  compactDisplay: CompactDisplay,
  digits: ResolvedDigitOptions,
): PluralPlan {
  const roundsFractionOnly = digits.maximumSignificantDigits === undefined && digits.roundingIncrement === 1;
  return {
    data,
    type,
    compactDisplay: notation === 'compact' ? compactDisplay : undefined,
    rules: readRules(data, type),
    rounder: createRounder(digits, notation, lookUp(data, 'exponents', compactDisplay)!, 0),
    keepsIntegers: notation === 'standard' && roundsFractionOnly && digits.minimumFractionDigits === 0,
  };
}

/** The plan for default options, without negotiation: a locale without rules must not get those of another. */
export function compileCardinalPlan(dataLocale: string): PluralPlan {
  const digits = setNumberFormatDigitOptions(NO_OPTIONS, 0, 3, 'standard');
  return compile(getLocaleData(pluralRulesService, dataLocale), 'cardinal', 'standard', 'short', digits);
}

export function initializePluralRules(locales: unknown, optionsArgument: unknown): PluralRulesSlots {
  const requestedLocales = canonicalizeLocaleList(locales);
  const options = coerceOptionsToObject(optionsArgument);
  const resolved = resolveLocale(pluralRulesService, requestedLocales, getLocaleMatcher(options), []);
  const type = getStringOption(options.type, 'type', TYPES, 'cardinal');
  const notation = getStringOption(options.notation, 'notation', NOTATIONS, 'standard');
  const compactDisplay = getStringOption(options.compactDisplay, 'compactDisplay', COMPACT_DISPLAYS, 'short');
  const digits = setNumberFormatDigitOptions(options, 0, 3, notation);
  const key = `${resolved.cacheKey} ${type}${notation}${compactDisplay}${digitOptionsKey(digits)}`;
  const plan = plans.get(key) || plans.set(key, compile(resolved.data, type, notation, compactDisplay, digits));
  return { locale: resolved.locale, plan };
}
