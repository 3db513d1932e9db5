/** CLDR's locales and their inheritance. The root is "und". */
import { entriesOf, readJson, readSupplemental } from './sources.ts';

export const LOCALES: readonly string[] = readJson('cldr-core/availableLocales.json').availableLocales.full;

export const LIKELY_SUBTAGS: Readonly<Record<string, string | undefined>> =
  readSupplemental('likelySubtags').likelySubtags;

const explicitParents = new Map(entriesOf<string>(readSupplemental('parentLocales').parentLocales.parentLocale));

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
    // The spec wants zh-TW beside zh-Hant-TW. Of two scripts in one region, the likely one gets the short tag.
    const short = `${language}-${region}`;
    const isTaken = aliases.has(short) && maximize(short).script !== script;
    if (!LOCALES.includes(short) && !defaultContent.includes(short) && !isTaken) aliases.set(short, locale);
  }
  return aliases;
}
