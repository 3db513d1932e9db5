import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';
import type { LocaleMatcherOptions } from '../../core/src/locales/resolve-locale.ts';
import type { PartWithUnit } from '../../number-format/src/types.ts';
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

/** The parts of the number have a `unit`. */
export type RelativeTimeFormatPart = PartWithUnit<RelativeTimeFormatSingularUnit>;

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
