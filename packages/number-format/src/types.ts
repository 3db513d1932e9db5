import type { Defined } from '../../core/src/es5/types.ts';
import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';
import type { LocaleMatcherOptions } from '../../core/src/locales/resolve-locale.ts';
import type { CompactDisplay, DigitOptions, Notation, ResolvedDigitOptions } from '../../decimal/src/digit-options.ts';
import type { NumberFormatPart, PartType } from './parts.ts';
import type { NumberRangeFormatPart } from './range.ts';
import type { SignDisplay, UnitOptions, UseGrouping } from './settings.ts';

// Which values TypeScript lists depends on the app's `lib`. Its registries are the way to add the rest.
declare global {
  namespace Intl {
    interface NumberFormatOptionsSignDisplayRegistry extends Record<SignDisplay, never> {}
    interface NumberFormatOptionsUseGroupingRegistry extends Record<Exclude<UseGrouping, false>, never> {}
    interface NumberFormatPartTypeRegistry extends Record<PartType, never> {}
  }
}

/** A string is read as an exact decimal. */
export type Numeric = number | bigint | string;

/** A part of a phrase that holds numbers. Only literal text can be without a unit. */
export type PartWithUnit<Unit> =
  { type: 'literal'; value: string; unit?: Unit } | { type: Exclude<PartType, 'literal'>; value: string; unit: Unit };

export interface NumberFormatOptions extends LocaleMatcherOptions, Omit<UnitOptions, 'style'>, DigitOptions {
  style?: UnitOptions['style'] | undefined;
  numberingSystem?: string | undefined;
  notation?: Notation | undefined;
  compactDisplay?: CompactDisplay | undefined;
  useGrouping?: UseGrouping | boolean | 'true' | 'false' | undefined;
  signDisplay?: SignDisplay | undefined;
}

export interface ResolvedNumberFormatOptions extends Defined<UnitOptions>, Defined<ResolvedDigitOptions> {
  locale: string;
  numberingSystem: string;
  useGrouping: UseGrouping;
  notation: Notation;
  compactDisplay?: CompactDisplay;
  signDisplay: SignDisplay;
}

export interface NumberFormatInstance {
  resolvedOptions(): ResolvedNumberFormatOptions;
  /** A bound function. */
  format(this: void, value: Numeric): string;
  formatToParts(value?: Numeric): NumberFormatPart[];
  formatRange(start: Numeric, end: Numeric): string;
  formatRangeToParts(start: Numeric, end: Numeric): NumberRangeFormatPart[];
}

export interface NumberFormatConstructor {
  new (locales?: LocalesArgument, options?: NumberFormatOptions): NumberFormatInstance;
  (locales?: LocalesArgument, options?: NumberFormatOptions): NumberFormatInstance;
  readonly prototype: NumberFormatInstance;
  supportedLocalesOf(locales?: LocalesArgument, options?: LocaleMatcherOptions): string[];
}
