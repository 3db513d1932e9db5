import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';
import type { LocaleMatcherOptions } from '../../core/src/locales/resolve-locale.ts';
import type { NumberFormatPart } from '../../number-format/src/parts.ts';
import type { UNITS } from './units.ts';

export type RelativeTimeFormatStyle = 'long' | 'short' | 'narrow';
export type RelativeTimeFormatNumeric = 'always' | 'auto';
export type RelativeTimeFormatSingularUnit = (typeof UNITS)[number];
export type RelativeTimeFormatUnit = RelativeTimeFormatSingularUnit | `${RelativeTimeFormatSingularUnit}s`;

export interface RelativeTimeFormatOptions extends LocaleMatcherOptions {
  numberingSystem?: string | undefined;
  style?: RelativeTimeFormatStyle | undefined;
  numeric?: RelativeTimeFormatNumeric | undefined;
}

export interface ResolvedRelativeTimeFormatOptions {
  locale: string;
  style: RelativeTimeFormatStyle;
  numeric: RelativeTimeFormatNumeric;
  numberingSystem: string;
}

export interface RelativeTimeFormatPart extends NumberFormatPart {
  /** On the parts of the number. */
  unit?: RelativeTimeFormatSingularUnit;
}

export interface RelativeTimeFormat {
  format(value: number, unit: RelativeTimeFormatUnit): string;
  formatToParts(value: number, unit: RelativeTimeFormatUnit): RelativeTimeFormatPart[];
  resolvedOptions(): ResolvedRelativeTimeFormatOptions;
}

export interface RelativeTimeFormatConstructor {
  new (locales?: LocalesArgument, options?: RelativeTimeFormatOptions): RelativeTimeFormat;
  readonly prototype: RelativeTimeFormat;
  supportedLocalesOf(locales?: LocalesArgument, options?: LocaleMatcherOptions): string[];
}
