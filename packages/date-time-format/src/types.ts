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

export interface ResolvedDateTimeFormatOptions extends Components {
  locale: string;
  calendar: string;
  numberingSystem: string;
  timeZone: string;
  hourCycle?: HourCycle | undefined;
  hour12?: boolean | undefined;
  dateStyle?: Style | undefined;
  timeStyle?: Style | undefined;
}

export type DateTimeFormatPartType =
  | Exclude<keyof Components, 'fractionalSecondDigits'>
  | 'fractionalSecond'
  | 'relatedYear'
  | 'yearName'
  | 'literal'
  | 'unknown';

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
  readonly format: (date?: DateLike) => string;
  formatToParts(date?: DateLike): DateTimeFormatPart[];
  formatRange(start: DateLike, end: DateLike): string;
  formatRangeToParts(start: DateLike, end: DateLike): DateTimeRangeFormatPart[];
}

export interface DateTimeFormatConstructor {
  new (locales?: LocalesArgument, options?: DateTimeFormatOptions): DateTimeFormatInstance;
  (locales?: LocalesArgument, options?: DateTimeFormatOptions): DateTimeFormatInstance;
  readonly prototype: DateTimeFormatInstance;
  supportedLocalesOf(locales?: LocalesArgument, options?: LocaleMatcherOptions): string[];
}
