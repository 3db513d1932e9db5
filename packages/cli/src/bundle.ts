/** `intl402 bundle`: from the lists that the user gave to a script. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { nearestKnownLocale, withoutAlias } from '../../core/src/locale-index.ts';
import { sliceName } from '../../core/src/slice.ts';
import { assembleScript, type ScriptPart } from './script.ts';
import { createSliceReader, listSlices } from './slices.ts';

interface FeatureContents {
  readonly folder: string;
  /** The kinds of slice that it takes for each locale. */
  readonly localeKinds: readonly string[];
  /** The opt-in kinds that it can use. */
  readonly optInKinds: readonly OptInKind[];
}

type OptInKind = 'time-zones' | 'calendars' | 'collations' | 'dictionaries';

function service(folder: string, ...optInKinds: OptInKind[]): FeatureContents {
  return { folder, localeKinds: [folder], optInKinds };
}

const FEATURES: Readonly<Record<string, FeatureContents>> = {
  Locale: { folder: 'locale', localeKinds: [], optInKinds: [] },
  PluralRules: service('plural-rules'),
  NumberFormat: service('number-format'),
  DateTimeFormat: service('date-time-format', 'time-zones', 'calendars'),
  Collator: service('collator', 'collations'),
  ListFormat: service('list-format'),
  RelativeTimeFormat: service('relative-time-format'),
  DisplayNames: service('display-names'),
  DurationFormat: service('duration-format'),
  Segmenter: { folder: 'segmenter', localeKinds: [], optInKinds: ['dictionaries'] },
  StringSearch: { folder: 'string-search', localeKinds: ['collator'], optInKinds: ['collations', 'dictionaries'] },
  format: {
    folder: 'format',
    localeKinds: ['plural-rules', 'number-format', 'date-time-format', 'collator'],
    optInKinds: ['time-zones', 'calendars', 'collations'],
  },
};

export type List = readonly string[] | 'all';

export interface BundleRequest extends Readonly<Record<OptInKind, List>> {
  readonly locales: List;
  readonly features: List;
  readonly force: boolean;
}

function selectIds(dataFolder: string, kind: string, list: List): readonly string[] {
  if (list !== 'all') return list;
  const ids = listSlices(dataFolder, kind);
  if (ids.includes('all')) return ['all'];
  // The first locale loaded is the default where the host has none.
  return ids.includes('en') ? ['en', ...ids] : ids;
}

/** `packageFolder` holds dist/ and data/. */
export function createBundle(packageFolder: string, request: BundleRequest): string {
  const dataFolder = join(packageFolder, 'data');
  const parts = JSON.parse(readFileSync(join(packageFolder, 'dist/script-parts.json'), 'utf8')) as ScriptPart[];
  const features = (request.features === 'all' ? Object.keys(FEATURES) : request.features)
    .map((name) => FEATURES[name])
    .filter((feature) => parts.some((part) => part.name === feature.folder));
  const locales = request.locales === 'all' ? 'all' : request.locales.map(nearestKnownLocale).map(withoutAlias);
  const select = (kind: string, list: List): string[] =>
    selectIds(dataFolder, kind, list).map((id) => sliceName(kind, id));
  const names = features.flatMap((feature) => [
    ...feature.localeKinds.flatMap((kind) => select(kind, locales)),
    ...feature.optInKinds.flatMap((kind) => select(kind, request[kind])),
  ]);
  const slices = createSliceReader(dataFolder).withNeeds(names);
  const packages = features.map((feature) => feature.folder);
  return assembleScript(parts, packages, slices, request.force);
}
