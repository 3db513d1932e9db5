/** Seeded pairs of lists: what a user wants, and what an app has. */
import { modernLocales } from '../../data/embedded/coverage.ts';
import { LOCALES, subtagsOf } from '../../scripts/lib/locales.ts';
import { createRandom, type Random } from '../../scripts/lib/random.ts';

export interface Pair {
  readonly requested: readonly string[];
  readonly available: readonly string[];
}

/** What apps translate into most, and spellings that are still about. */
const COMMON = (
  'en en-US en-GB es es-419 es-MX es-ES pt pt-BR pt-PT fr fr-CA de it nl sv da nb no nn fi pl cs sk hu ro el tr ru uk ' +
  'sr sr-Latn hr bs ar he iw fa hi bn th vi id in ms fil tl ja ko zh zh-CN zh-TW zh-HK zh-Hans zh-Hant'
).split(' ');

const TAGS = LOCALES.filter((locale) => locale !== 'und');
const REGIONS = [...new Set(TAGS.flatMap((locale) => subtagsOf(locale).region ?? []))];

function pickTag(random: Random): string {
  return random.pick(random.pick([COMMON, COMMON, modernLocales, TAGS]));
}

/** Another locale of the same language: one of CLDR's, or with any region, as on a phone abroad. */
function pickRelative(random: Random, tag: string): string {
  const { language } = subtagsOf(tag);
  const relatives = TAGS.filter((locale) => locale.split('-')[0] === language);
  return relatives.length > 0 && random.chance(0.7) ? random.pick(relatives) : `${language}-${random.pick(REGIONS)}`;
}

function createPair(random: Random): Pair {
  const available = [pickTag(random)];
  for (let count = random.integer(0, 29); count > 0; count--) {
    available.push(random.chance(0.25) ? pickRelative(random, random.pick(available)) : pickTag(random));
  }
  const requested = random.list(random.integer(1, 4), () =>
    random.chance(0.4) ? pickRelative(random, random.pick(available)) : pickTag(random),
  );
  return { requested, available: [...new Set(available)] };
}

export function createPairs(count: number, seed: number): Pair[] {
  const random = createRandom(seed);
  return random.list(count, () => createPair(random));
}
