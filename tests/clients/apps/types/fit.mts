// The package's values where TypeScript's `Intl` types are asked for, and TypeScript's where the package's are.
import * as own from 'intl402';
import { format, type Formattable } from 'intl402/format';
import { StringSearch } from 'intl402/string-search';

export const locale: Intl.Locale = new own.Locale(new Intl.Locale('de'), {} as Intl.LocaleOptions);
export const collator: Intl.Collator = new own.Collator(locale, {} as Intl.CollatorOptions);
export const numbers: Intl.NumberFormat = new own.NumberFormat([locale], {} as Intl.NumberFormatOptions);
export const dates: Intl.DateTimeFormat = new own.DateTimeFormat(locale, {} as Intl.DateTimeFormatOptions);
export const plurals: Intl.PluralRules = new own.PluralRules(locale, {} as Intl.PluralRulesOptions);
export const names: Intl.DisplayNames = new own.DisplayNames(locale, {} as Intl.DisplayNamesOptions);
export const times: Intl.RelativeTimeFormat = new own.RelativeTimeFormat('de', {} as Intl.RelativeTimeFormatOptions);
export const search = new StringSearch(new Intl.Collator(), {} as Intl.CollatorOptions);
export const loading = own.loadLocale([locale, 'en']);

export const numberParts: Intl.NumberFormatPart[] = new own.NumberFormat().formatToParts(1);
export const dateParts: Intl.DateTimeFormatPart[] = new own.DateTimeFormat().formatToParts();
export const timeParts: Intl.RelativeTimeFormatPart[] = new own.RelativeTimeFormat().formatToParts(1, 'day');
export const resolved: Intl.ResolvedNumberFormatOptions = new own.NumberFormat().resolvedOptions();

export const hosts = [
  new Intl.Locale(new own.Locale('de')),
  new Intl.NumberFormat(new own.Locale('de'), {} as own.NumberFormatOptions),
  new Intl.DateTimeFormat([new own.Locale('de')], {} as own.DateTimeFormatOptions),
  new Intl.PluralRules(new own.Locale('de'), {} as own.PluralRulesOptions),
  (1).toLocaleString(new own.Locale('de')),
];

// PluralRules is not among them: TypeScript says that it can be called without `new`, which throws.
type Replaceable = 'Collator' | 'DateTimeFormat' | 'DisplayNames' | 'Locale' | 'NumberFormat' | 'RelativeTimeFormat';
export const constructors: Pick<typeof Intl, Replaceable | 'getCanonicalLocales'> = own;

const price: Formattable = {
  toFormat: (_specifier, locales) =>
    new own.NumberFormat(locales).format(1) + new Intl.NumberFormat(locales).format(1) + (1).toLocaleString(locales),
};
const typedByIntl: Formattable = { toFormat: (_specifier, locales: Intl.LocalesArgument) => String(locales) };
const typedByPackage: Formattable = { toFormat: (_specifier, locales: own.LocalesArgument) => String(locales) };
export const text: string = format('{0} {1} {2}', price, typedByIntl, typedByPackage);

// The package's types stay exact, where TypeScript's are strings.
export const usage: 'sort' | 'search' = new own.Collator().resolvedOptions().usage;
export const year = new own.DateTimeFormat().formatToParts().find(({ type }) => type === 'relatedYear');
export const units = new own.RelativeTimeFormat().formatToParts(1, 'day').map(({ unit }) => unit);
export const sorted = ['b', 'a'].sort(new own.Collator().compare);

// @ts-expect-error -- only `intl402/global` declares members on the global Intl
new Intl.PluralRules().selectRange(1, 2);
