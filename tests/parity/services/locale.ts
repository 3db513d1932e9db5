import { LIKELY_SUBTAGS } from '../../../scripts/lib/locales.ts';
import { readSupplemental } from '../../../scripts/lib/sources.ts';
import { DIFFERENCES, type Case, type Values } from '../differences/locale.ts';
import type { ParityService, Random } from '../service.ts';
import { construct, toSource } from '../source-text.ts';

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

const service: ParityService<Case, Values> = {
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
  calls({ tag, options, member }) {
    if (member === 'getCanonicalLocales') return [`Intl.getCanonicalLocales(${toSource(tag)})`];
    const read = `${construct('Locale', tag, options)}.${member}`;
    if (member === 'maximize' || member === 'minimize') return [`${read}().toString()`];
    return [/^(get|toString)/.test(member) ? `${read}()` : read];
  },
  group: ({ member }) => member,
  explained: DIFFERENCES,
};

export default service;
