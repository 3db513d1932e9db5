/** Intl.PluralRules: https://tc39.es/ecma402/#pluralrules-objects */
import { defineMethod } from '../../core/src/es5/builtins.ts';
import { withoutUndefined } from '../../core/src/es5/records.ts';
import { createSlotStore, requireSlots } from '../../core/src/es5/slots.ts';
import type { Defined } from '../../core/src/es5/types.ts';
import { createServiceConstructor } from '../../core/src/host/service-constructor.ts';
import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';
import { defineSupportedLocalesOf, type LocaleMatcherOptions } from '../../core/src/locales/resolve-locale.ts';
import { toIntlMathematicalValue, toRange } from '../../decimal/src/decimal.ts';
import type { CompactDisplay, DigitOptions, Notation, ResolvedDigitOptions } from '../../decimal/src/digit-options.ts';
import { initializePluralRules, type PluralRulesSlots } from './initialize.ts';
import { resolvePlural, resolvePluralRange } from './resolve-plural.ts';
import { CATEGORIES, listCategories, selectByOperands, type PluralCategory, type PluralType } from './rules.ts';
import { pluralRulesService } from './service.ts';

export type { PluralCategory };

export interface PluralRulesOptions extends LocaleMatcherOptions, DigitOptions {
  type?: PluralType | undefined;
  notation?: Notation | undefined;
  compactDisplay?: CompactDisplay | undefined;
}

export interface ResolvedPluralRulesOptions extends Defined<ResolvedDigitOptions> {
  locale: string;
  type: PluralType;
  notation: Notation;
  compactDisplay?: CompactDisplay;
  /** Absent where only significant digits apply. TypeScript's own type requires it, so this one must. */
  minimumFractionDigits: number;
  /** Absent where `minimumFractionDigits` is. */
  maximumFractionDigits: number;
  pluralCategories: PluralCategory[];
}

export interface PluralRules {
  resolvedOptions(): ResolvedPluralRulesOptions;
  select(value: number | bigint | string): PluralCategory;
  selectRange(start: number | bigint | string, end: number | bigint | string): PluralCategory;
}

export interface PluralRulesConstructor {
  new (locales?: LocalesArgument, options?: PluralRulesOptions): PluralRules;
  readonly prototype: PluralRules;
  supportedLocalesOf(locales?: LocalesArgument, options?: LocaleMatcherOptions): string[];
}

const store = createSlotStore<PluralRulesSlots>('Intl.PluralRules');

export const PluralRules = createServiceConstructor({
  name: 'PluralRules',
  length: 0,
  store,
  initialize: initializePluralRules,
  withoutNew: undefined,
}) as PluralRulesConstructor;

defineSupportedLocalesOf(PluralRules, pluralRulesService);

defineMethod(PluralRules.prototype, 'resolvedOptions', 0, function (): ResolvedPluralRulesOptions {
  const { locale, plan } = requireSlots(store, this, 'resolvedOptions');
  const { digits, notation } = plan.rounder;
  return withoutUndefined({
    locale,
    type: plan.type,
    notation,
    compactDisplay: plan.compactDisplay,
    minimumIntegerDigits: digits.minimumIntegerDigits,
    minimumFractionDigits: digits.minimumFractionDigits!,
    maximumFractionDigits: digits.maximumFractionDigits!,
    minimumSignificantDigits: digits.minimumSignificantDigits,
    maximumSignificantDigits: digits.maximumSignificantDigits,
    pluralCategories: listCategories(plan.rules),
    roundingIncrement: digits.roundingIncrement,
    roundingMode: digits.roundingMode,
    roundingPriority: digits.roundingPriority,
    trailingZeroDisplay: digits.trailingZeroDisplay,
  });
});

defineMethod(PluralRules.prototype, 'select', 1, function (value: unknown): PluralCategory {
  const { plan } = store.map.get(this) || requireSlots(store, this, 'select');
  // Counts are nearly all that is asked, and an interpreter spends more on calls than on the rules.
  if (typeof value === 'number' && value >>> 0 === value && plan.keepsIntegers) {
    return CATEGORIES[selectByOperands(plan.rules, value, 0, 0, 0, 0)];
  }
  return resolvePlural(plan, toIntlMathematicalValue(value));
});

defineMethod(PluralRules.prototype, 'selectRange', 2, function (start: unknown, end: unknown): PluralCategory {
  const { plan } = requireSlots(store, this, 'selectRange');
  const [x, y] = toRange(start, end);
  return resolvePluralRange(plan, x, y);
});
