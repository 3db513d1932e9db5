/**
 * What the polyfill installs, as additions to TypeScript's `Intl`. A constructor cannot be declared twice, so those
 * that TypeScript has come from its own library, whatever the app's `lib` is.
 */
/// <reference lib="es2016.intl" />
/// <reference lib="es2017.intl" />
/// <reference lib="es2020.intl" />
/// <reference lib="es2021.intl" />
/// <reference lib="es2022.intl" />
/// <reference lib="es2023.intl" />
import type * as own from '../src/index.ts';

type Numeric = number | bigint | string;
type DateLike = NonNullable<Parameters<own.DateTimeFormat['format']>[0]>;

// Where a method has two signatures below, calls get the first, which is exact. The second repeats TypeScript's,
// because `ReturnType` and the mocks of test runners read the last one.
declare global {
  namespace Intl {
    function getCanonicalLocales(locales?: LocalesArgument): string[];

    interface Collator {
      resolvedOptions(): own.ResolvedCollatorOptions;
      resolvedOptions(): ResolvedCollatorOptions;
    }

    interface CollatorConstructor {
      new (locales?: LocalesArgument, options?: own.CollatorOptions): Collator;
      (locales?: LocalesArgument, options?: own.CollatorOptions): Collator;
    }

    interface DateTimeFormat {
      format(date?: DateLike): string;
      formatToParts(date?: DateLike): DateTimeFormatPart[];
      formatRange(start: DateLike, end: DateLike): string;
      formatRangeToParts(start: DateLike, end: DateLike): DateTimeRangeFormatPart[];
      resolvedOptions(): own.ResolvedDateTimeFormatOptions;
      resolvedOptions(): ResolvedDateTimeFormatOptions;
    }

    interface DurationFormat {
      format(duration: own.DurationLike | string): string;
      formatToParts(duration: own.DurationLike | string): own.DurationFormatPart[];
    }

    interface LocaleOptions {
      firstDayOfWeek?: string | number;
      variants?: string;
    }

    interface Locale {
      firstDayOfWeek?: string;
      numeric: boolean;
      getCalendars(): string[];
      getCollations(): string[];
      getHourCycles(): string[];
      getNumberingSystems(): string[];
      getTextInfo(): TextInfo;
      getTimeZones(): string[] | undefined;
      getWeekInfo(): WeekInfo;
    }

    interface TextInfo extends own.TextInfo {}
    interface WeekInfo extends own.WeekInfo {}

    interface NumberFormat {
      format(value: Numeric): string;
      formatToParts(value?: Numeric): own.NumberFormatPart[];
      formatToParts(value?: Numeric): NumberFormatPart[];
      formatRange(start: Numeric, end: Numeric): string;
      formatRangeToParts(start: Numeric, end: Numeric): own.NumberRangeFormatPart[];
      formatRangeToParts(start: Numeric, end: Numeric): NumberRangeFormatPart[];
    }

    interface PluralRulesOptions extends own.PluralRulesOptions {}
    interface ResolvedPluralRulesOptions extends own.ResolvedPluralRulesOptions {}

    interface PluralRules {
      select(value: Numeric): LDMLPluralRule;
      selectRange(start: Numeric, end: Numeric): LDMLPluralRule;
    }

    interface RelativeTimeFormatOptions extends own.RelativeTimeFormatOptions {}

    interface RelativeTimeFormat {
      formatToParts(value: number, unit: RelativeTimeFormatUnit): own.RelativeTimeFormatPart[];
      formatToParts(value: number, unit: RelativeTimeFormatUnit): RelativeTimeFormatPart[];
    }
  }
}
