/** Tags for which neither side has a file, so that each has to find its way to other data. */
import { findAliases, LOCALES, subtagsOf } from '../../scripts/lib/locales.ts';
import type { Random } from './service.ts';

const SHARE_OF_CASES = 0.1;

const LISTED = new Set([...LOCALES, ...findAliases().keys()]);
const REGIONS = [...new Set(LOCALES.flatMap((locale) => subtagsOf(locale).region ?? []))];
const SCRIPTS = ['Latn', 'Cyrl', 'Arab', 'Deva', 'Hans', 'Hant'];

/** `supportedLocalesOf` would also accept a locale for which Node has only a parent. */
export function nodeHas(locale: string): boolean {
  return new Intl.NumberFormat(locale).resolvedOptions().locale === locale;
}

function moveElsewhere(random: Random, locale: string): string {
  const { language, script, region } = subtagsOf(locale);
  const subtags = random.chance(0.6)
    ? [language, script, random.pick(REGIONS)]
    : [language, random.pick(SCRIPTS), region];
  const tag = subtags.filter(Boolean).join('-');
  return LISTED.has(tag) || nodeHas(tag) ? moveElsewhere(random, locale) : tag;
}

/** Mostly `locale` itself, and else its language with another region or script. */
export function pickTag(random: Random, locale: string): string {
  return random.chance(SHARE_OF_CASES) ? moveElsewhere(random, locale) : locale;
}
