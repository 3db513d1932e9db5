/** The app's list, checked and indexed. */
import { paradigms } from '../../../data/embedded/language-matching.ts';
import { describe } from '../../core/src/es5/conversions.ts';
import { append, contains, map, slice, sort } from '../../core/src/es5/lists.ts';
import { createDictionary, type Dictionary } from '../../core/src/es5/records.ts';
import { parseName, type LikelyLocale } from './likely-locale.ts';
import { textOf } from './wishes.ts';

export interface Candidate {
  readonly index: number;
  /** Of equals, the lower comes first: a locale that stands for a cluster of regions, as es-419 does, or the earlier. */
  readonly rank: number;
  readonly name: string;
  readonly locale: LikelyLocale;
}

export interface AppLocales {
  /** A copy, by which to tell that the list has not changed. */
  readonly members: readonly unknown[];
  readonly byName: Dictionary<Candidate>;
  /** In the order of their ranks. */
  readonly byLanguage: Dictionary<Candidate[]>;
}

/** An app has one list, or a few. */
const KEPT_LISTS = 8;

const kept: AppLocales[] = [];
let preparedCount = 0;

function prepare(list: readonly unknown[]): AppLocales {
  const candidates = map(list, (member, index): Candidate => {
    const name = textOf(member);
    const locale = parseName(name);
    if (!locale) {
      throw new RangeError(`Invalid language tag in the app's list: ${describe(member)}. Expected one such as "en-US"`);
    }
    const isParadigm = contains(paradigms, `${locale.language.code}-${locale.script}-${locale.region}`);
    return { index, rank: isParadigm ? index - list.length : index, name, locale };
  });
  const byName = createDictionary<Candidate>();
  const byLanguage = createDictionary<Candidate[]>();
  for (const candidate of sort(candidates, (first, second) => first.rank - second.rank)) {
    byName[candidate.name] ||= candidate;
    append((byLanguage[candidate.locale.language.code] ||= []), candidate);
  }
  return { members: slice(list), byName, byLanguage };
}

export function getAppLocales(list: readonly unknown[]): AppLocales {
  if (!Array.isArray(list)) {
    throw new TypeError(`matchLocale takes an array of the app's locales second, not ${describe(list)}`);
  }
  const { length } = list;
  for (const known of kept) {
    const { members } = known;
    if (members.length !== length) continue;
    let index = length - 1;
    while (index >= 0 && list[index] === members[index]) index--;
    if (index < 0) return known;
  }
  const prepared = prepare(list);
  if (kept.length < KEPT_LISTS) append(kept, prepared);
  else kept[preparedCount++ % KEPT_LISTS] = prepared;
  return prepared;
}
