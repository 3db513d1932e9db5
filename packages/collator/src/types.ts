import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';
import type { LocaleMatcherOptions } from '../../core/src/locales/resolve-locale.ts';

export type CollatorUsage = 'sort' | 'search';
export type CollatorSensitivity = 'base' | 'accent' | 'case' | 'variant';
export type CollatorCaseFirst = 'upper' | 'lower' | 'false';

export interface CollatorOptions extends LocaleMatcherOptions {
  usage?: CollatorUsage | undefined;
  collation?: string | undefined;
  numeric?: boolean | undefined;
  caseFirst?: CollatorCaseFirst | undefined;
  sensitivity?: CollatorSensitivity | undefined;
  ignorePunctuation?: boolean | undefined;
}

export interface ResolvedCollatorOptions {
  locale: string;
  usage: CollatorUsage;
  sensitivity: CollatorSensitivity;
  ignorePunctuation: boolean;
  collation: string;
  numeric: boolean;
  caseFirst: CollatorCaseFirst;
}

export interface Collator {
  /** Gives -1, 0 or 1. It is bound, so it can be passed to `sort`. */
  compare(this: void, x: string, y: string): number;
  resolvedOptions(): ResolvedCollatorOptions;
}

export interface CollatorConstructor {
  new (locales?: LocalesArgument, options?: CollatorOptions): Collator;
  (locales?: LocalesArgument, options?: CollatorOptions): Collator;
  readonly prototype: Collator;
  supportedLocalesOf(locales?: LocalesArgument, options?: LocaleMatcherOptions): string[];
}
