import { LIKELY_SUBTAGS } from '../../../scripts/lib/locales.ts';
import { readSupplemental } from '../../../scripts/lib/sources.ts';
import type { ParityService, Random } from '../service.ts';

interface Case {
  tag: string;
  options: Record<string, unknown>;
  /** A getter, a method, or "getCanonicalLocales". */
  member: string;
}

const { languageAlias, territoryAlias } = readSupplemental('aliases').metadata.alias;
const LANGUAGES = Object.keys(LIKELY_SUBTAGS).filter((tag) => !tag.includes('-'));
const ALIASES = Object.keys(languageAlias).filter((tag) => /^[a-z]+$/.test(tag));
const REGIONS = Object.keys(territoryAlias).filter((region) => !/^[A-Z]{3}$/.test(region));
const MEMBERS = [
  'getCanonicalLocales',
  ...Object.getOwnPropertyNames(Intl.Locale.prototype).filter((name) => name !== 'constructor'),
];
const EXTENSIONS = (
  't-iw-Hebr t-en-m0-names u-ca-islamicc u-kn-yes u-co-phonebk-ca-roc u-rg-gbzzzz u-sd-cn11 u-tz-eire ' +
  'u-foo-bar-hc-h11 u-fw-tue u-ms-imperial u-nu-thai a-bc x-mine'
).split(' ');

function randomLanguageId(random: Random): string {
  const optional = random.options(
    {
      script: ['Latn', 'Cyrl', 'Arab', 'Hant'],
      region: ['US', 'TW', 'RS', 'BR', '419', random.pick(REGIONS), random.pick(REGIONS)],
      variants: ['1996', 'heploc', 'polytoni', 'hepburn-heploc', 'aaland', 'fonipa-1901'],
    },
    0.3,
  );
  return [random.pick(random.pick([LANGUAGES, ALIASES, ['und']])), ...Object.values(optional)].join('-');
}

const service: ParityService<Case> = {
  name: 'Locale',
  threshold: 99.5,
  generate(random, locale) {
    const id = random.chance(0.5) ? locale : randomLanguageId(random);
    const tag = random.chance(0.3) ? `${id}-${random.pick(EXTENSIONS)}` : id;
    // Node 26 does not implement the option `variants`.
    const choices = {
      language: ['de', 'iw'],
      script: ['latn', 'Hans'],
      region: ['ch', 'SU'],
      calendar: ['gregory', 'ethiopic-amete-alem'],
      collation: ['emoji'],
      firstDayOfWeek: [0, 'wed'],
      hourCycle: ['h11', 'h23'],
      caseFirst: ['upper', 'false'],
      numeric: [true, false],
      numberingSystem: ['arab'],
    };
    const options = random.options(choices, 0.05);
    return { tag: random.chance(0.2) ? tag.toUpperCase() : tag, options, member: random.pick(MEMBERS) };
  },
  run(realm, { tag, options, member }) {
    if (member === 'getCanonicalLocales') return realm.Intl.getCanonicalLocales(tag);
    const locale = new realm.Intl.Locale(tag, options);
    const result = typeof locale[member] === 'function' ? locale[member]() : locale[member];
    return result instanceof realm.Intl.Locale ? String(result) : result;
  },
  group: ({ input }) => input.member,
  explained: [
    {
      kind: '`-u-rg-` with the language "und"',
      breaksSpec: true,
      why: 'The spec prefers that region; V8 drops it.',
      matches: ({ input }) => /^und.*-u-rg-/i.test(input.tag) && input.member.startsWith('get'),
    },
    {
      kind: '`getCalendars` in Islamic regions',
      breaksSpec: true,
      why: 'The spec lists available calendars only, and test262 rules out "islamic" and "islamic-rgsa".',
      matches: ({ native }) => Array.isArray(native) && native.includes('islamic'),
    },
    {
      kind: '`getTimeZones` with renamed zones',
      breaksSpec: true,
      why: "The spec asks for IANA's names; V8 gives old ones, such as Asia/Calcutta.",
      matches: ({ input, ours, native }) =>
        input.member === 'getTimeZones' &&
        Array.isArray(ours) &&
        Array.isArray(native) &&
        ours.length === native.length,
    },
    {
      kind: 'Preferences of a subdivision',
      breaksSpec: true,
      why: 'The spec takes the region from `-u-sd-`; V8 does not.',
      matches: ({ input }) => /-u-sd-/i.test(input.tag) && input.member.startsWith('get'),
    },
    {
      kind: 'The direction of an unknown script',
      breaksSpec: true,
      why: 'The spec leaves it undefined; V8 says "ltr".',
      matches: ({ input, ours }) => input.member === 'getTextInfo' && JSON.stringify(ours) === '{}',
    },
    {
      kind: 'Digits and collations under a script that the language lacks',
      why: 'The spec falls back to the language, as the constructors do; ICU falls back to the root.',
      matches: ({ input }) => /NumberingSystems|Collations/.test(input.member),
    },
    {
      kind: 'The tag "bh" alone',
      why: 'CLDR replaces it by "bho". V8 does so in longer tags only.',
      matches: ({ input }) => input.tag === 'bh',
    },
    {
      kind: '`getTimeZones` of the world',
      why: 'No zone is in common use there; ICU lists those that belong to no country.',
      matches: ({ input, ours }) => input.member === 'getTimeZones' && /-001/.test(input.tag) && String(ours) === '',
    },
  ],
};

export default service;
