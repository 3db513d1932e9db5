/** CLDR's locales and their inheritance. The root is "und". */
import { entriesOf, readJson, readSupplemental, type Json } from './sources.ts';

export const LOCALES: readonly string[] = readJson('cldr-core/availableLocales.json').availableLocales.full;

export const LIKELY_SUBTAGS: Readonly<Record<string, string | undefined>> =
  readSupplemental('likelySubtags').likelySubtags;

/** The languages and locales that have plural rules. */
export const PLURAL_LOCALES: readonly string[] = Object.keys(readSupplemental('plurals')['plurals-type-cardinal']);

const explicitParents = new Map(entriesOf<string>(readSupplemental('parentLocales').parentLocales.parentLocale));

/** CLDR's distance from a dialect to its standard language. A mere second language is further away. */
const DIALECT_DISTANCE = 10;

export interface Subtags {
  language: string;
  script: string | undefined;
  region: string | undefined;
}

export function subtagsOf(locale: string): Subtags {
  const [, language, script, region] = /^([a-z]+)(?:-([A-Z][a-z]{3})\b)?(?:-([A-Z]{2}|\d{3})\b)?/.exec(locale)!;
  return { language, script, region };
}

/** The language, script and region of a CLDR locale, with the likely ones filled in. */
export function maximize(locale: string): Subtags {
  const { language, script, region } = subtagsOf(locale);
  const likely = subtagsOf(
    LIKELY_SUBTAGS[`${language}-${script}`] ??
      LIKELY_SUBTAGS[`${language}-${region}`] ??
      LIKELY_SUBTAGS[language] ??
      language,
  );
  return { language, script: script ?? likely.script, region: region ?? likely.region };
}

export function truncate(locale: string): string {
  return locale.includes('-') ? locale.slice(0, locale.lastIndexOf('-')) : 'und';
}

function directParentOf(locale: string): string {
  const { language, script } = subtagsOf(locale);
  const hasUnlikelyScript = locale === `${language}-${script}` && script !== maximize(language).script;
  return explicitParents.get(locale) ?? (hasUnlikelyScript ? 'und' : truncate(locale));
}

/** The nearest ancestor that is one of `LOCALES`. */
export function parentOf(locale: string): string {
  const parent = directParentOf(locale);
  return LOCALES.includes(parent) ? parent : parentOf(parent);
}

/** The locale of which CLDR takes `language` to be a dialect: ar-SA for Najdi Arabic, as in ICU. */
function findStandardLocale(language: string): string | undefined {
  const matches: Json[] = readSupplemental('languageMatching').languageMatching['written-new'].languageMatch;
  const match = matches.find(({ _desired, _distance }) => _desired === language && _distance <= DIALECT_DISTANCE);
  return LOCALES.find((locale) => locale === `${match?._supported}-${maximize(language).region}`);
}

/** The languages with plural rules but no locale, less the deprecated codes. */
function listLanguagesWithoutLocale(): string[] {
  const deprecated = readSupplemental('aliases').metadata.alias.languageAlias;
  return PLURAL_LOCALES.filter((language) => !LOCALES.includes(language) && !deprecated[language]);
}

/** The languages of which CLDR has the plural rules and nothing else. They have slices, as `LOCALES` have. */
export function listPluralOnlyLocales(): string[] {
  return listLanguagesWithoutLocale().filter((language) => !findStandardLocale(language));
}

/** The locales that have slices, less the root. */
export function listSliceIds(): string[] {
  return [...LOCALES, ...listPluralOnlyLocales()].filter((locale) => locale !== 'und');
}

/** Tags that have the very data of another locale, such as en-US, zh-Hans and zh-TW, with that locale. */
export function findAliases(): Map<string, string> {
  const aliases = new Map<string, string>();
  const defaultContent: string[] = readJson('cldr-core/defaultContent.json').defaultContent;
  for (const locale of defaultContent) aliases.set(locale, truncate(locale));
  for (const [locale, parent] of explicitParents) {
    if (!LOCALES.includes(locale) && parent !== 'und') aliases.set(locale, parent);
  }
  for (const locale of [...LOCALES, ...defaultContent]) {
    const { language, script, region } = subtagsOf(locale);
    if (!script) continue;
    if (!region) {
      if (locale === `${language}-${script}` && parentOf(locale) === language) aliases.set(locale, language);
      continue;
    }
    // The spec wants zh-TW beside zh-Hant-TW. The short tag has the likely script: az-TR is not az-Arab-TR.
    const short = `${language}-${region}`;
    if (LOCALES.includes(short) || defaultContent.includes(short)) continue;
    if (maximize(short).script === script) aliases.set(short, locale);
    else if (!aliases.has(short)) aliases.set(short, language);
  }
  for (const language of listLanguagesWithoutLocale()) {
    const standard = findStandardLocale(language);
    if (standard) aliases.set(language, standard);
  }
  return aliases;
}

/** All that the index of locales knows, in order. */
export function listIndexedLocales(): string[] {
  return [...new Set([...listSliceIds(), ...findAliases().keys()])].sort();
}
