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
  /** The array itself, which may have changed since. */
  readonly list: readonly unknown[];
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
  if (!Array.isArray(list)) {
    throw new TypeError(`matchLocale takes an array of the app's locales second, not ${describe(list)}`);
  }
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
  return { list, members: slice(list), byName, byLanguage };
}

/** Comparing is most of the time of a match on Hermes. */
function haveSameMembers(list: readonly unknown[], members: readonly unknown[]): boolean {
  let index = members.length - 1;
  while (index > 0 && list[index] === members[index] && list[index - 1] === members[index - 1]) index -= 2;
  return index < 0 || (index === 0 && list[0] === members[0]);
}

/** If the user's `first` wish is still a member of an array that has been checked, no other member matters. */
export function getAppLocales(list: readonly unknown[], first: unknown): AppLocales {
  for (const known of kept) {
    if (known.members.length !== list?.length) continue;
    const wished = known.list === list && typeof first === 'string' && known.byName[first];
    if ((wished && list[wished.index] === first) || haveSameMembers(list, known.members)) return known;
  }
  const prepared = prepare(list);
  if (kept.length < KEPT_LISTS) append(kept, prepared);
  else kept[preparedCount++ % KEPT_LISTS] = prepared;
  return prepared;
}
