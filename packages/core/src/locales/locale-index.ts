/** Which locales CLDR has, loaded or not, or the app has added, and how they are related. */
import { irregular, rows, scripts } from '../../../../data/embedded/locale-index.ts';
import { createCodeLookup } from '../data/code-tables.ts';
import { addedLocales } from '../data/registry.ts';
import type { KnownLocale } from '../data/shared-types.ts';
import { findInTable } from '../data/tables.ts';
import { append } from '../es5/lists.ts';
import { createDictionary } from '../es5/records.ts';
import { readRow } from './locale-rows.ts';
import { isInLocaleSet } from './locale-sets.ts';

const languagePlaces = createDictionary<number>();
const findRow = createCodeLookup(rows, languagePlaces);

/** Those of the languages that have been asked for. */
const relations = createDictionary<string>();

/** `tag` without its last subtag, or "". */
export function truncate(tag: string): string {
  return tag.slice(0, Math.max(tag.lastIndexOf('-'), 0));
}

export function findKnownLocale(tag: string): KnownLocale | undefined {
  const language = tag.split('-')[0];
  const row = findRow(language);
  if (!row || addedLocales[tag]) return addedLocales[tag];
  if (!relations[language]) readRow(language, row, relations);
  const relation = findInTable(irregular, tag) ?? relations[tag];
  return relation ? { parent: relation.slice(1), isAlias: relation.charAt(0) === '=' } : undefined;
}

/** Whether `tag` is in a set of locale-sets.ts. No language that CLDR lacks is. */
export function isKnownMember(set: string, tag: string): boolean {
  const language = tag.split('-')[0];
  return !!findRow(language) && isInLocaleSet(set, tag, languagePlaces[language]!);
}

function findKnownPrefix(tag: string): string {
  return !tag || findKnownLocale(tag) ? tag : findKnownPrefix(truncate(tag));
}

/** The longest prefix of `tag` that CLDR has, or "". CLDR leaves out a language's usual script: en-Latn-GB is en-GB. */
export function nearestKnownLocale(tag: string): string {
  const prefix = findKnownPrefix(tag);
  const withScript = `${prefix}-${findInTable(scripts, prefix) || 'Latn'}-`;
  if (tag.indexOf(withScript) !== 0) return prefix;
  const regional = findKnownPrefix(`${prefix}-${tag.slice(withScript.length)}`);
  return withoutAlias(regional) === prefix ? prefix : regional;
}

/** The locales of `language` that name a script and nothing more. None for a tag that is not a language alone. */
export function listScripts(language: string): string[] {
  const locales: string[] = [];
  for (const locale in findKnownLocale(language) && relations) {
    if (locale.slice(0, -4) === `${language}-`) append(locales, locale);
  }
  return locales;
}

/** The locale whose slices hold the data of `tag`: "en" for en-US, and any other tag itself. */
export function withoutAlias(tag: string): string {
  const known = findKnownLocale(tag);
  return known?.isAlias ? withoutAlias(known.parent) : tag;
}
