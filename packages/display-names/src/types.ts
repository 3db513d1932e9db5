import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';
import type { LocaleMatcherOptions } from '../../core/src/locales/resolve-locale.ts';

export type DisplayNamesType = 'language' | 'region' | 'script' | 'currency' | 'calendar' | 'dateTimeField';
export type DisplayNamesStyle = 'narrow' | 'short' | 'long';
export type DisplayNamesFallback = 'code' | 'none';
export type DisplayNamesLanguageDisplay = 'dialect' | 'standard';

export interface DisplayNamesOptions extends LocaleMatcherOptions {
  style?: DisplayNamesStyle | undefined;
  type: DisplayNamesType;
  fallback?: DisplayNamesFallback | undefined;
  languageDisplay?: DisplayNamesLanguageDisplay | undefined;
}

export interface ResolvedDisplayNamesOptions {
  locale: string;
  style: DisplayNamesStyle;
  type: DisplayNamesType;
  fallback: DisplayNamesFallback;
  languageDisplay?: DisplayNamesLanguageDisplay;
}

export interface DisplayNames {
  of(code: string): string | undefined;
  resolvedOptions(): ResolvedDisplayNamesOptions;
}

export interface DisplayNamesConstructor {
  new (locales: LocalesArgument, options: DisplayNamesOptions): DisplayNames;
  readonly prototype: DisplayNames;
  supportedLocalesOf(locales?: LocalesArgument, options?: LocaleMatcherOptions): string[];
}
