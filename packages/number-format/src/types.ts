import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';
import type { LocaleMatcherOptions } from '../../core/src/locales/resolve-locale.ts';
import type { CompactDisplay, DigitOptions, Notation, ResolvedDigitOptions } from '../../decimal/src/digit-options.ts';
import type { NumberFormatPart } from './parts.ts';
import type { NumberRangeFormatPart } from './range.ts';
import type { SignDisplay, UnitOptions, UseGrouping } from './settings.ts';

/** A string is read as an exact decimal. */
export type Numeric = number | bigint | string;

export interface NumberFormatOptions extends LocaleMatcherOptions, Partial<UnitOptions>, DigitOptions {
  numberingSystem?: string | undefined;
  notation?: Notation | undefined;
  compactDisplay?: CompactDisplay | undefined;
  useGrouping?: UseGrouping | boolean | 'true' | 'false' | undefined;
  signDisplay?: SignDisplay | undefined;
}

export interface ResolvedNumberFormatOptions extends UnitOptions, ResolvedDigitOptions {
  locale: string;
  numberingSystem: string;
  useGrouping: UseGrouping;
  notation: Notation;
  compactDisplay?: CompactDisplay | undefined;
  signDisplay: SignDisplay;
}

export interface NumberFormatInstance {
  resolvedOptions(): ResolvedNumberFormatOptions;
  /** A bound function. */
  readonly format: (value: Numeric) => string;
  formatToParts(value: Numeric): NumberFormatPart[];
  formatRange(start: Numeric, end: Numeric): string;
  formatRangeToParts(start: Numeric, end: Numeric): NumberRangeFormatPart[];
}

export interface NumberFormatConstructor {
  new (locales?: LocalesArgument, options?: NumberFormatOptions): NumberFormatInstance;
  (locales?: LocalesArgument, options?: NumberFormatOptions): NumberFormatInstance;
  readonly prototype: NumberFormatInstance;
  supportedLocalesOf(locales?: LocalesArgument, options?: LocaleMatcherOptions): string[];
}
