/** Choosing among the app's locales. Where UTS #35 leaves a choice, the result is that of ICU's LocaleMatcher. */
import type { AppLocales, Candidate } from './app-locales.ts';
import { DEMOTION, measureSubtags, THRESHOLD } from './distance.ts';
import { likelyRegionOf, parseAnyName, parsePlainTag, type LikelyLocale } from './likely-locale.ts';
import { listWishes } from './wishes.ts';

/** Whether `candidate` serves better than `best`, which is as near. */
function winsTie(desired: LikelyLocale, { locale, rank }: Candidate, best: Candidate): boolean {
  const { language, script, region, variants } = locale;
  const other = best.locale;
  if (language.code !== other.language.code) return rank < best.rank;
  if (script !== other.script) return script === language.likelyScript;
  if (region !== other.region) return region === likelyRegionOf(language, script);
  return other.variants !== desired.variants && (variants === desired.variants || (!variants && !!other.variants));
}

interface Search {
  best: Candidate | undefined;
  /** What the next wish must be nearer than. */
  limit: number;
}

function considerWish(search: Search, desired: LikelyLocale, { byLanguage }: AppLocales): void {
  let { limit } = search;
  let nearest: Candidate | undefined;
  for (const neighbor of desired.language.neighbors) {
    const candidates = neighbor.distance <= limit && byLanguage[neighbor.code];
    if (!candidates) continue;
    for (const candidate of candidates) {
      const { locale } = candidate;
      // Of two spellings of the very locale, the one that is more like the user's is nearer, by less than 1.
      const distance = neighbor.distance + measureSubtags(desired, locale) || (desired.stated ^ locale.stated) / 4;
      if (distance < limit || (distance === limit && nearest && winsTie(desired, candidate, nearest))) {
        search.best = nearest = candidate;
        limit = distance;
      }
    }
  }
  search.limit = limit - DEMOTION;
}

/** No weight is above that of a plain tag, so `items` are sorted only from the first that is anything else. */
export function findBestMatch(items: ArrayLike<unknown>, app: AppLocales): Candidate | undefined {
  const search: Search = { best: undefined, limit: THRESHOLD };
  let names = items;
  let place = 0;
  while (place < names.length && search.limit > 0) {
    const name = names[place++];
    const isText = typeof name === 'string';
    const member = isText && app.byName[name];
    if (member) return member;
    const desired = isText && (parsePlainTag(name) || (names !== items && parseAnyName(name)));
    if (desired) considerWish(search, desired, app);
    else if (names === items) {
      names = listWishes(items, place - 1);
      place = 0;
    }
  }
  return search.best;
}
