/// <reference lib="es2015.iterable" preserve="true" />
import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';
import type { LocaleMatcherOptions } from '../../core/src/locales/resolve-locale.ts';

export type ListFormatType = 'conjunction' | 'disjunction' | 'unit';
export type ListFormatStyle = 'long' | 'short' | 'narrow';

export interface ListFormatOptions extends LocaleMatcherOptions {
  type?: ListFormatType | undefined;
  style?: ListFormatStyle | undefined;
}

export interface ResolvedListFormatOptions {
  locale: string;
  type: ListFormatType;
  style: ListFormatStyle;
}

export interface ListFormatPart {
  type: 'element' | 'literal';
  value: string;
}

export interface ListFormat {
  format(list?: Iterable<string>): string;
  formatToParts(list?: Iterable<string>): ListFormatPart[];
  resolvedOptions(): ResolvedListFormatOptions;
}

export interface ListFormatConstructor {
  new (locales?: LocalesArgument, options?: ListFormatOptions): ListFormat;
  readonly prototype: ListFormat;
  supportedLocalesOf(locales?: LocalesArgument, options?: LocaleMatcherOptions): string[];
}
