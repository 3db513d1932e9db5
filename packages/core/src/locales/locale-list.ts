/** The `locales` argument. */
import { localeStore, registry } from '../data/registry.ts';
import { createFunction } from '../es5/builtins.ts';
import { describe, isObject, lengthOfArrayLike, toObject, toString } from '../es5/conversions.ts';
import { append } from '../es5/lists.ts';
import { createDictionary } from '../es5/records.ts';
import { canonicalizeTag } from './canonicalize.ts';

/** An Intl.Locale of this package or of the host. */
export interface LocaleLike {
  readonly baseName: string;
  toString(): string;
}

export type LocalesArgument = string | LocaleLike | readonly (string | LocaleLike)[] | undefined;

/** The tag of an Intl.Locale, this package's or the host's; undefined for anything else. */
export function tagOfLocale(value: unknown): string | undefined {
  if (!isObject(value) || Array.isArray(value)) return undefined;
  const tag = localeStore.map.get(value);
  const HostLocale = registry.host.Locale;
  if (tag !== undefined || typeof HostLocale !== 'function' || !(value instanceof HostLocale)) return tag;
  return (HostLocale.prototype as LocaleLike).toString.call(value);
}

/** The text of one locale, not yet validated. */
export function toTagText(locale: unknown): string {
  if (typeof locale === 'string') return locale;
  if (isObject(locale)) return tagOfLocale(locale) || toString(locale);
  throw new TypeError(`A locale must be a string or an Intl.Locale, not ${describe(locale)}`);
}

/** https://tc39.es/ecma402/#sec-canonicalizelocalelist */
export function canonicalizeLocaleList(locales: unknown): string[] {
  if (locales === undefined) return [];
  const single = typeof locales === 'string' ? locales : tagOfLocale(locales);
  if (single !== undefined) return [canonicalizeTag(single)];

  const list = toObject(locales, 'locales') as ArrayLike<unknown>;
  const length = lengthOfArrayLike(list);
  const tags: string[] = [];
  const seen = createDictionary<boolean>();
  for (let index = 0; index < length; index++) {
    if (!(index in list)) continue;
    const tag = canonicalizeTag(toTagText(list[index]));
    if (!seen[tag]) append(tags, tag);
    seen[tag] = true;
  }
  return tags;
}

/** https://tc39.es/ecma402/#sec-intl.getcanonicallocales */
export const getCanonicalLocales: (locales?: LocalesArgument) => string[] = createFunction(
  'getCanonicalLocales',
  1,
  canonicalizeLocaleList,
);
