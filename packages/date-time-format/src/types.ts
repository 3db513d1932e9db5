import type { Defined } from '../../core/src/es5/types.ts';
import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';
import type { LocaleMatcherOptions } from '../../core/src/locales/resolve-locale.ts';
import type { Components, HourCycle, Style } from './settings.ts';

/** An object of any of Temporal's date and time types but ZonedDateTime. */
export type TemporalLike =
  | { readonly epochMilliseconds: number }
  | { readonly calendarId: string }
  | { readonly hour: number; readonly nanosecond: number };

export type DateLike = Date | number | TemporalLike;

export interface DateTimeFormatOptions extends LocaleMatcherOptions, Components {
  calendar?: string | undefined;
  numberingSystem?: string | undefined;
  hour12?: boolean | undefined;
  hourCycle?: HourCycle | undefined;
  timeZone?: string | undefined;
  formatMatcher?: 'basic' | 'best fit' | undefined;
  dateStyle?: Style | undefined;
  timeStyle?: Style | undefined;
}

export interface ResolvedDateTimeFormatOptions extends Defined<Components> {
  locale: string;
  calendar: string;
  numberingSystem: string;
  timeZone: string;
  hourCycle?: HourCycle;
  hour12?: boolean;
  dateStyle?: Style;
  timeStyle?: Style;
}

export type DateTimeFormatPartType =
  | Exclude<keyof Components, 'fractionalSecondDigits'>
  | 'fractionalSecond'
  | 'relatedYear'
  | 'yearName'
  | 'literal'
  | 'unknown';

// TypeScript's list lacks parts that every engine gives. Its registry is the way to add them.
declare global {
  namespace Intl {
    interface DateTimeFormatPartTypesRegistry extends Record<DateTimeFormatPartType, unknown> {}
  }
}

export interface DateTimeFormatPart {
  type: DateTimeFormatPartType;
  value: string;
}

export interface DateTimeRangeFormatPart extends DateTimeFormatPart {
  source: 'startRange' | 'endRange' | 'shared';
}

export interface DateTimeFormatInstance {
  resolvedOptions(): ResolvedDateTimeFormatOptions;
  /** A bound function. Without a date it formats the present. */
  format(this: void, date?: DateLike): string;
  formatToParts(date?: DateLike): DateTimeFormatPart[];
  // The narrower signatures match TypeScript's, which allow a bigint that would throw.
  formatRange(start: Date | number, end: Date | number): string;
  formatRange(start: DateLike, end: DateLike): string;
  formatRangeToParts(start: Date | number, end: Date | number): DateTimeRangeFormatPart[];
  formatRangeToParts(start: DateLike, end: DateLike): DateTimeRangeFormatPart[];
}

export interface DateTimeFormatConstructor {
  new (locales?: LocalesArgument, options?: DateTimeFormatOptions): DateTimeFormatInstance;
  (locales?: LocalesArgument, options?: DateTimeFormatOptions): DateTimeFormatInstance;
  readonly prototype: DateTimeFormatInstance;
  supportedLocalesOf(locales?: LocalesArgument, options?: LocaleMatcherOptions): string[];
}
