import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';
import type { LocaleMatcherOptions } from '../../core/src/locales/resolve-locale.ts';
import type { PartWithUnit } from '../../number-format/src/types.ts';

type DateUnit = 'year' | 'month' | 'week' | 'day';
type ClockUnit = 'hour' | 'minute' | 'second';
type SubsecondUnit = 'millisecond' | 'microsecond' | 'nanosecond';
type TextStyle = 'long' | 'short' | 'narrow';

export type DurationFormatUnit = DateUnit | ClockUnit | SubsecondUnit;
export type DurationFormatStyle = TextStyle | 'digital';
export type DurationFormatDisplay = 'auto' | 'always';

/** Integers of one sign. A Temporal.Duration is one. */
export type DurationLike = { readonly [Unit in `${DurationFormatUnit}s`]?: number | undefined };

type UnitOptions = Record<`${DateUnit}s`, TextStyle> &
  Record<`${ClockUnit}s`, TextStyle | 'numeric' | '2-digit'> &
  Record<`${SubsecondUnit}s`, TextStyle | 'numeric'> &
  Record<`${DurationFormatUnit}sDisplay`, DurationFormatDisplay>;

type OptionalUnitOptions = { [Name in keyof UnitOptions]?: UnitOptions[Name] | undefined };

export interface DurationFormatOptions extends LocaleMatcherOptions, OptionalUnitOptions {
  numberingSystem?: string | undefined;
  style?: DurationFormatStyle | undefined;
  fractionalDigits?: number | undefined;
}

export interface ResolvedDurationFormatOptions extends UnitOptions {
  locale: string;
  numberingSystem: string;
  style: DurationFormatStyle;
  fractionalDigits?: 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
}

/** All parts but the separators have a `unit`. */
export type DurationFormatPart = PartWithUnit<DurationFormatUnit>;

export interface DurationFormat {
  /** A string is an ISO 8601 duration, such as "PT1H30M". */
  format(duration: DurationLike | string): string;
  formatToParts(duration: DurationLike | string): DurationFormatPart[];
  resolvedOptions(): ResolvedDurationFormatOptions;
}

export interface DurationFormatConstructor {
  new (locales?: LocalesArgument, options?: DurationFormatOptions): DurationFormat;
  readonly prototype: DurationFormat;
  supportedLocalesOf(locales?: LocalesArgument, options?: LocaleMatcherOptions): string[];
}
