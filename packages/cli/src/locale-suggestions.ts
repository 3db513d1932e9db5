/** What someone meant by a name that is no locale: a country, the name of a language, or a slip of the hand. */
import { decodeTable } from '../../core/src/data/tables.ts';
import { parseLanguageTag } from '../../core/src/locales/language-tag.ts';
import { findKnownLocale } from '../../core/src/locales/locale-index.ts';
import { addLikelySubtags } from '../../locale/src/likely-subtags.ts';
import { createSliceReader } from './slices.ts';
import { editDistance, findNearest, simplify, UsageError } from './usage-error.ts';

type Names = Readonly<Record<string, string | undefined>>;

function likelyOf(tag: string): { language: string; region: string } | undefined {
  const id = parseLanguageTag(tag)?.id;
  return id && addLikelySubtags(id);
}

/** The ids, and the tags such as en-US that stand for one. */
function listLocaleNames(ids: readonly string[]): string[] {
  const withRegions = ids.map(likelyOf).map((likely) => `${likely?.language}-${likely?.region}`);
  return [...new Set([...withRegions.filter(findKnownLocale), ...ids])];
}

/** The locale of a country's main language, without the region where that goes without saying. */
function localeOfRegion(region: string): string | undefined {
  const language = likelyOf(`und-${region}`)?.language ?? '';
  const tags = likelyOf(language)?.region === region ? [language] : [`${language}-${region}`, language];
  return tags.find(findKnownLocale);
}

function readNames(dataFolder: string, id: string, section: string): Names {
  return decodeTable(createSliceReader(dataFolder).withNeeds([`display-names/${id}`])[0].data[section] ?? '');
}

/** Without accents too, since people type "Francais". */
function simplifyName(name: string): string {
  return simplify(name.normalize('NFD').replace(/\p{Mn}|[()]/gu, ''));
}

/** Locales by the names of languages, in English and in themselves, and by those of countries. */
function listLocalesByName(dataFolder: string, ids: readonly string[]): Map<string, string> {
  const languages = ids.filter((id) => !id.includes('-'));
  const pairs = [
    ...Object.entries(readNames(dataFolder, 'en', 'region')).map(([region, name]) => [name, localeOfRegion(region)]),
    ...languages.map((id) => [readNames(dataFolder, id, 'language')[id], id]),
    ...Object.entries(readNames(dataFolder, 'en', 'language')).map(([id, name]) => [name, findKnownLocale(id) && id]),
  ];
  return new Map(pairs.flatMap(([name, locale]) => (name && locale ? [[simplifyName(name), locale]] : [])));
}

function suggestByName(typed: string, dataFolder: string, ids: readonly string[]): string | undefined {
  const wanted = simplifyName(typed).slice(0, 100);
  const locales = listLocalesByName(dataFolder, ids);
  if (locales.has(wanted) || wanted.length < 5) return locales.get(wanted);
  const nearest = findNearest(wanted, [...locales.keys()]);
  return editDistance(wanted, nearest) <= (wanted.length < 8 ? 1 : 2) ? locales.get(nearest) : undefined;
}

function suggestWithinLanguage(typed: string, language: string, ids: readonly string[]): string {
  const regional = listLocaleNames(ids).filter((name) => name.split('-')[0] === language);
  const nearest = findNearest(typed.split(/[.@]/)[0], regional);
  return `Did you mean "${nearest}"${nearest === language ? '' : `, or "${language}"`}?`;
}

function explain(typed: string, dataFolder: string, ids: readonly string[]): string {
  const first = typed.split(/[-_]/)[0].toLowerCase();
  if (ids.includes(first)) return suggestWithinLanguage(typed, first, ids);
  const country = readNames(dataFolder, 'en', 'region')[first.toUpperCase()];
  const ofCountry = country && localeOfRegion(first.toUpperCase());
  if (ofCountry) return `Did you mean "${ofCountry}"? "${first}" is the code of a country, ${country}`;
  const named = suggestByName(typed, dataFolder, ids) ?? suggestByName(first, dataFolder, ids);
  if (named) return `Did you mean "${named}"?`;
  const language = readNames(dataFolder, 'en', 'language')[first];
  if (language) return `CLDR has no locale for ${language}`;
  // Any two letters are one edit away from some language.
  const nearest = findNearest(typed, [...listLocaleNames(ids), 'all', 'modern', 'none']);
  const isNear = first.length > 2 && editDistance(simplify(typed).slice(0, 100), simplify(nearest)) <= 1;
  return isNear ? `Did you mean "${nearest}"?` : 'A locale is the code of a language, such as "de" or "pt-BR"';
}

export function unknownLocale(typed: string, dataFolder: string, ids: readonly string[]): UsageError {
  return new UsageError(`Unknown locale "${typed}". ${explain(typed, dataFolder, ids)}`);
}
