/** What `--features` can name, and the data and helpers that go with each. */
import { simplify, unknownName } from './usage-error.ts';

export type OptInKind = 'time-zones' | 'calendars' | 'collations' | 'dictionaries';

export interface FeatureContents {
  readonly name: string;
  /** Its folder in packages/. */
  readonly folder: string;
  /** The kinds of slice that it takes for each locale, besides what those slices need. */
  readonly localeKinds: readonly string[];
  /** The opt-in kinds that it can use. */
  readonly optInKinds: readonly OptInKind[];
}

function service(name: string, folder: string, ...optInKinds: OptInKind[]): FeatureContents {
  return { name, folder, localeKinds: [folder], optInKinds };
}

function withoutLocaleData(feature: FeatureContents): FeatureContents {
  return { ...feature, localeKinds: [] };
}

const SUPPORTED_VALUES_OF = withoutLocaleData(service('supportedValuesOf', 'supported-values-of'));

/** Each comes after its prerequisites. */
export const FEATURES: readonly FeatureContents[] = [
  withoutLocaleData(service('Locale', 'locale')),
  service('PluralRules', 'plural-rules'),
  service('NumberFormat', 'number-format'),
  service('DateTimeFormat', 'date-time-format', 'time-zones', 'calendars'),
  service('Collator', 'collator', 'collations'),
  service('ListFormat', 'list-format'),
  service('RelativeTimeFormat', 'relative-time-format'),
  service('DisplayNames', 'display-names'),
  service('DurationFormat', 'duration-format'),
  withoutLocaleData(service('Segmenter', 'segmenter', 'dictionaries')),
  SUPPORTED_VALUES_OF,
  { ...service('StringSearch', 'string-search', 'collations', 'dictionaries'), localeKinds: ['collator'] },
  {
    ...service('format', 'format', 'time-zones', 'calendars', 'collations'),
    localeKinds: [
      'plural-rules',
      'number-format',
      'date-time-format',
      'collator',
      'list-format',
      'relative-time-format',
      'duration-format',
    ],
  },
];

export const DEFINE_LOCALE = withoutLocaleData(service('defineLocale', 'define-locale'));

/** Helpers that few scripts need, which "all" leaves out. */
export const NAMED_ONLY: readonly FeatureContents[] = [
  withoutLocaleData(service('matchLocale', 'match-locale')),
  DEFINE_LOCALE,
];

const NAMEABLE = [...FEATURES, ...NAMED_ONLY];

/** The helper that loads each opt-in kind on demand. */
export const LOADERS: Readonly<Record<OptInKind, string>> = {
  'time-zones': 'loadTimeZone',
  calendars: 'loadCalendar',
  collations: 'loadCollation',
  dictionaries: 'loadDictionary',
};

/** `Intl.supportedValuesOf` comes with these, which take its values. Next to NumberFormat alone it would be too large. */
const USERS_OF_SUPPORTED_VALUES = ['DateTimeFormat', 'Collator', 'DisplayNames'];

function findFeature(typed: string): FeatureContents {
  const feature = NAMEABLE.find(({ name }) => [name, `Intl.${name}`].map(simplify).includes(simplify(typed)));
  if (feature) return feature;
  const names = NAMEABLE.map(({ name }) => name);
  throw unknownName('feature', typed, names);
}

export function selectFeatures(typed: readonly string[], hasAll: boolean): FeatureContents[] {
  const named = [...typed.map(findFeature), ...(hasAll ? FEATURES : [])];
  const listsValues = named.some(({ name }) => USERS_OF_SUPPORTED_VALUES.includes(name));
  return NAMEABLE.filter((feature) => named.includes(feature) || (listsValues && feature === SUPPORTED_VALUES_OF));
}
