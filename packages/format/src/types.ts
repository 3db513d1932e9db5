import type { Collator } from '../../collator/src/index.ts';
import type { CollatorOptions } from '../../collator/src/types.ts';
import type { DateTimeFormat } from '../../date-time-format/src/index.ts';
import type { DateTimeFormatOptions } from '../../date-time-format/src/types.ts';
import type { DurationFormat } from '../../duration-format/src/index.ts';
import type { ListFormat } from '../../list-format/src/index.ts';
import type { NumberFormat } from '../../number-format/src/index.ts';
import type { NumberFormatOptions } from '../../number-format/src/types.ts';
import type { PluralRules } from '../../plural-rules/src/index.ts';
import type { RelativeTimeFormat } from '../../relative-time-format/src/index.ts';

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

/** What `raw` gives: text that `escape` leaves alone. */
export interface RawText {
  toString(): string;
}

/** What `forLocale` applies to every field and method. */
export interface LocaleOptions {
  timeZone?: string | undefined;
  calendar?: string | undefined;
  numberingSystem?: string | undefined;
  hourCycle?: 'h11' | 'h12' | 'h23' | 'h24' | undefined;
}

export interface ForLocaleOptions extends LocaleOptions, EscapeOptions {}

/** What the `resolvedOptions` of each service gives. */
export interface ResolvedOptionsByService {
  Collator: ReturnType<Collator['resolvedOptions']>;
  DateTimeFormat: ReturnType<DateTimeFormat['resolvedOptions']>;
  DurationFormat: ReturnType<DurationFormat['resolvedOptions']>;
  ListFormat: ReturnType<ListFormat['resolvedOptions']>;
  NumberFormat: ReturnType<NumberFormat['resolvedOptions']>;
  PluralRules: ReturnType<PluralRules['resolvedOptions']>;
  RelativeTimeFormat: ReturnType<RelativeTimeFormat['resolvedOptions']>;
}

/** A value that formats itself. */
export interface Formattable {
  /** `locales` and `options` are those of `forLocale`, or undefined. Both are frozen, and fit `Intl`'s constructors. */
  toFormat(specifier: string, locales: string | string[] | undefined, options?: LocaleOptions): string;
}

export type NumberPatternOptions = Pick<NumberFormatOptions, 'currency' | 'numberingSystem' | 'roundingMode'>;
export type DatePatternOptions = LocaleOptions;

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
  /** What the service would really use for these locales, with the options of `forLocale` and then `options`. */
  readonly resolvedOptions: <Service extends string>(
    service: Service,
    options?: object,
  ) => Service extends keyof ResolvedOptionsByService ? ResolvedOptionsByService[Service] : Record<string, unknown>;
}
