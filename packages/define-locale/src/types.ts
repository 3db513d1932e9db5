import type { PluralCategory } from '../../plural-rules/src/rules.ts';

type Optional<Key extends string, Value> = { readonly [Each in Key]?: Value | undefined };

/** Each is a whole list: 12 Gregorian months, or 7 days from Sunday. */
export type DefinedNames = Optional<'long' | 'short' | 'narrow', readonly string[]>;

/** LDML patterns, such as "d MMMM y". */
export type DefinedStyles = Optional<'full' | 'long' | 'medium' | 'short', string>;

/** Conditions in CLDR's syntax, such as "n = 1". Together they replace all of the locale's rules. */
export type DefinedRules = Optional<PluralCategory, string>;

export interface LocaleDefinition {
  /** The locale that gives all the rest. It is needed only for a language that CLDR lacks. */
  readonly parent?: string | undefined;
  readonly months?: DefinedNames | undefined;
  /** The months without a day, where they differ from `months`. */
  readonly standaloneMonths?: DefinedNames | undefined;
  readonly weekdays?: DefinedNames | undefined;
  readonly dayPeriods?: Optional<'am' | 'pm', string> | undefined;
  readonly dateStyles?: DefinedStyles | undefined;
  readonly timeStyles?: DefinedStyles | undefined;
  readonly symbols?: Optional<'decimal' | 'group' | 'minusSign' | 'plusSign' | 'percentSign', string> | undefined;
  /** By currency code. */
  readonly currencySymbols?: Optional<string, string> | undefined;
  readonly plurals?: DefinedRules | undefined;
  readonly ordinals?: DefinedRules | undefined;
}
