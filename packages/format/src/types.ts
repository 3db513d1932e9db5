import type { CollatorOptions } from '../../collator/src/types.ts';
import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';
import type { DateTimeFormatOptions } from '../../date-time-format/src/types.ts';
import type { NumberFormatOptions } from '../../number-format/src/types.ts';

export type Format = (template: string, ...args: unknown[]) => string;
export type FormatTag = (strings: readonly string[], ...values: unknown[]) => string;

export interface FormatFunctions {
  readonly format: Format;
  readonly fmt: FormatTag;
}

export type Escape = (text: string) => string;

export interface EscapeOptions {
  /** Applied to the text of every substituted value, and to none of the template's own. */
  escape?: Escape | undefined;
}

/** A value that formats itself. */
export interface Formattable {
  /** `locales` is what `forLocale` was given, or undefined. */
  toFormat(specifier: string, locales: LocalesArgument): string;
}

export type NumberPatternOptions = Pick<NumberFormatOptions, 'currency' | 'numberingSystem' | 'roundingMode'>;
export type DatePatternOptions = Pick<DateTimeFormatOptions, 'timeZone' | 'calendar' | 'numberingSystem' | 'hourCycle'>;

/** No member needs its `this`, so each can be passed on alone. */
export interface LocaleFormats extends FormatFunctions {
  /** By the options of NumberFormat, or by an LDML pattern such as "#,##0.00". A string is an exact decimal. */
  readonly formatNumber: (
    value: number | bigint | string,
    optionsOrPattern?: NumberFormatOptions | string,
    patternOptions?: NumberPatternOptions,
  ) => string;
  /** By the options of DateTimeFormat, or by a style name, an LDML skeleton or an LDML pattern. */
  readonly formatDate: (
    value: Date | number | object,
    optionsOrPattern?: DateTimeFormatOptions | string,
    patternOptions?: DatePatternOptions,
  ) => string;
  readonly compare: (a: string, b: string, options?: CollatorOptions) => number;
  /** Whether the service, such as "NumberFormat", will honour these locales with `options`. */
  readonly isSupported: (service: string, options?: object) => boolean;
}
