import { LOCALES } from '../../../scripts/lib/locales.ts';
import { readMain } from '../../../scripts/lib/sources.ts';
import { DIFFERENCES, type Case, type Values } from '../differences/display-names.ts';
import type { ParityService, Random } from '../service.ts';
import { construct, toSource } from '../source-text.ts';

function englishCodes(file: string): string[] {
  const names = readMain('localenames', 'en', file).localeDisplayNames[file];
  return Object.keys(names).filter((code) => !/-(alt|menu)-/.test(code));
}

const LANGUAGES = [...englishCodes('languages'), ...LOCALES, 'iw', 'sh', 'qqq', 'en-QQ', 'EN-us'];
const REGIONS = [...englishCodes('territories'), 'UK', 'SU', 'QQ', '840', 'de'];
const SCRIPTS = [...englishCodes('scripts'), 'Qqqq', 'latn'];
const CURRENCIES = [...Object.keys(readMain('numbers', 'en', 'currencies').numbers.currencies), 'QQQ', 'eur'];
const CALENDARS = [...Intl.supportedValuesOf('calendar'), 'islamic', 'islamicc', 'julian'];
const FIELDS = 'era year quarter month weekOfYear weekday day dayPeriod hour minute second timeZoneName'.split(' ');

const CODES: Readonly<Record<string, readonly string[]>> = {
  language: LANGUAGES,
  region: REGIONS,
  script: SCRIPTS,
  currency: CURRENCIES,
  calendar: CALENDARS,
  dateTimeField: FIELDS,
};

const OPTIONS = {
  style: ['long', 'short', 'narrow'],
  fallback: ['code', 'none'],
  languageDisplay: ['dialect', 'standard'],
};

const TYPED_CODES = Object.entries(CODES).flatMap(([type, codes]) =>
  [...new Set(codes)].map((code) => ({ type, code })),
);

/** Every code is as likely as any other. */
function generate(random: Random, locale: string): Case {
  const { type, code } = random.pick(TYPED_CODES);
  return { locale, options: { type, ...random.options(OPTIONS) }, code };
}

export default {
  name: 'DisplayNames',
  slices: 'display-names',
  threshold: 99.5,
  generate,
  calls({ locale, options, code }) {
    const names = construct('DisplayNames', locale, options);
    return [`${names}.of(${toSource(code)})`, `${names}.resolvedOptions()`];
  },
  explained: DIFFERENCES,
  group: ({ options }) => options.type,
} satisfies ParityService<Case, Values>;
