/** From the flags to the features and slices that they ask for. Both commands share it. */
import { modernLocales } from '../../../data/embedded/coverage.ts';
import { sliceName, type Slice } from '../../core/src/data/slice.ts';
import { withoutAlias } from '../../core/src/locales/locale-index.ts';
import type { Flags } from './arguments.ts';
import { listDefinedTags, listEmptySlices, listSources } from './defining/defined-slices.ts';
import { NO_DEFINITIONS, readDefinitionFile, type DefinitionFile } from './defining/definition-file.ts';
import { selectFeatures, type FeatureContents, type OptInKind } from './features.ts';
import { resolveLocale, resolveOptIn, type NamedLocale } from './names.ts';
import { createSliceReader, listSlices, type SliceReader } from './slices.ts';
import { readTzdata } from './tzdata/tzdata.ts';
import { UsageError } from './usage-error.ts';

export interface Selection {
  readonly features: readonly FeatureContents[];
  /** Those that were asked for first, then all that they need. */
  readonly slices: readonly Slice[];
  /** Those of `slices` that are there only for a group of locales, such as "all" or "en-all". */
  readonly grouped: ReadonlySet<Slice>;
  /** Where they came from. */
  readonly reader: SliceReader;
  /** Those of `--define`. Each of their locales counts as named. */
  readonly definitions: DefinitionFile;
  /** Lines to print with the report. */
  readonly notes: readonly string[];
}

interface Locales {
  readonly named: NamedLocale[];
  /** The ids that come with groups. */
  readonly inGroups: string[];
}

const DEFAULTS: Readonly<Record<OptInKind, string>> = {
  'time-zones': 'all',
  calendars: 'none',
  collations: 'none',
  dictionaries: 'none',
};

const isWord = (word: string) => (item: string) => item.toLowerCase() === word;

/** The items besides the words "all" and "none". */
function namesIn(list: readonly string[]): string[] {
  return list.filter((item) => !isWord('all')(item) && !isWord('none')(item));
}

/** The ending of "en-all" and "en-*". */
const ALL_REGIONS = /[-_](all|\*)$/i;

/** "en-all" names English, and brings its regions as a group. */
function selectLocales(dataFolder: string, list: readonly string[], defined: readonly string[]): Locales {
  const ids = listSlices(dataFolder, 'plural-rules');
  const named: NamedLocale[] = [];
  const inGroups = [...(list.some(isWord('all')) ? ids : []), ...(list.some(isWord('modern')) ? modernLocales : [])];
  for (const typed of namesIn(list).filter((item) => !isWord('modern')(item))) {
    const locale = resolveLocale(typed.replace(ALL_REGIONS, ''), dataFolder, ids, defined);
    named.push(locale);
    if (ALL_REGIONS.test(typed)) inGroups.push(...ids.filter((id) => id.startsWith(`${withoutAlias(locale.id)}-`)));
  }
  return { named, inGroups };
}

function selectOptIns(reader: SliceReader, kind: OptInKind, list: readonly string[]): string[] {
  const ids = reader.list(kind);
  const named = namesIn(list).flatMap((typed) => resolveOptIn(kind, typed, ids));
  if (!list.some(isWord('all'))) return named.map((id) => sliceName(kind, id));
  return (ids.includes('all') ? ['all'] : ids).map((id) => sliceName(kind, id));
}

/** Checks every name, also those of data that no chosen feature uses. */
export function select(
  dataFolder: string,
  { lists, tzdata, define }: Pick<Flags, 'lists' | 'tzdata' | 'define'>,
): Selection {
  const { locales: localeList = [], features: featureList = ['all'] } = lists;
  const definitions = define === undefined ? NO_DEFINITIONS : readDefinitionFile(define);
  const { byTag } = definitions;
  const defined = listDefinedTags(byTag);
  const { named: locales, inGroups } = selectLocales(dataFolder, localeList, defined);
  const features = selectFeatures(namesIn(featureList), featureList.some(isWord('all')));
  if (features.length === 0) throw new UsageError('--features needs at least one feature');

  const zones = tzdata === undefined ? undefined : readTzdata(tzdata, dataFolder);
  const reader = createSliceReader(dataFolder, [...(zones?.slices ?? []), ...listEmptySlices(dataFolder, byTag)]);
  const localeKinds = new Set(features.flatMap((feature) => feature.localeKinds));
  const namesOf = (id: string): string[] => [...localeKinds].map((kind) => sliceName(kind, id));
  // With only a group, the default is English, which a defined locale must not displace.
  const first = locales.length === 0 && defined.length > 0 && inGroups.includes('en') ? ['en'] : [];
  const ids = [...first, ...locales.map(({ id }) => id), ...defined.flatMap((tag) => listSources(byTag, tag))];
  const names = ids.flatMap(namesOf);
  const inTags: Partial<Record<OptInKind, string[]>> = {
    calendars: locales.flatMap(({ calendar }) => calendar ?? []),
    collations: locales.flatMap(({ collation }) => collation ?? []),
  };
  for (const kind of Object.keys(DEFAULTS) as OptInKind[]) {
    const optIns = selectOptIns(reader, kind, [...(lists[kind] ?? [DEFAULTS[kind]]), ...(inTags[kind] ?? [])]);
    if (features.some((feature) => feature.optInKinds.includes(kind))) names.push(...optIns);
  }
  const slices = reader.withNeeds(names);
  const grouped = new Set(reader.withNeeds(inGroups.flatMap(namesOf)));
  for (const slice of slices) grouped.delete(slice);
  return { features, slices: [...slices, ...grouped], grouped, reader, definitions, notes: zones?.notes ?? [] };
}
