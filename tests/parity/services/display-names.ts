import { LOCALES } from '../../../scripts/lib/locales.ts';
import { readMain } from '../../../scripts/lib/sources.ts';
import { MONTENEGRIN_CYRILLIC } from '../serbian.ts';
import type { ParityService, Random } from '../service.ts';

interface Case {
  readonly locale: string;
  readonly options: { readonly type: string; readonly languageDisplay?: string };
  readonly code: string;
}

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

function nameIn(result: unknown): string {
  return (result as [string | null])[0] ?? '';
}

export default {
  name: 'DisplayNames',
  threshold: 99.5,
  generate,
  run(realm, { locale, options, code }) {
    const names = new realm.Intl.DisplayNames(locale, options);
    return [names.of(code), names.resolvedOptions()];
  },
  describe: ({ locale, options, code }) => `${code} in ${locale}, ${JSON.stringify(options)}`,
  explained: [
    {
      kind: 'A region or script in lower case',
      why: 'The spec regularises the case of a code. V8 does not, and finds no name.',
      matches: ({ input }) => /region|script/.test(input.options.type) && /^[a-z]/.test(input.code),
    },
    {
      kind: 'A calendar without a name',
      why: "The spec falls back to the code. V8 gives ICU's older name for it.",
      matches: ({ input, ours }) => input.options.type === 'calendar' && nameIn(ours) === input.code,
    },
    {
      kind: 'A currency without a name',
      why: 'The spec regularises the case of a code first. V8 keeps it, and takes the upper-case code for a name.',
      matches: ({ input, ours, native }) =>
        input.options.type === 'currency' &&
        /[a-z]/.test(input.code) &&
        [ours, native].some((result) => nameIn(result) === input.code.toUpperCase()),
    },
    {
      kind: 'The language "und"',
      why: 'CLDR has a name for it. ICU looks for "root".',
      matches: ({ input }) => input.code === 'und',
    },
    {
      kind: 'A variant without a name',
      why: "CLDR's test data keeps the subtag in lower case. ICU raises it.",
      matches: ({ input, ours, native }) =>
        /-[a-z]{5}/.test(input.code) && nameIn(ours).toLowerCase() === nameIn(native).toLowerCase(),
    },
    {
      kind: 'A regional dialect with a script',
      why: 'CLDR\'s test data uses the dialect\'s name: "Flemish (Latin)". ICU does not.',
      matches: ({ input }) => input.options.languageDisplay !== 'standard' && /^\w+-\w{4}-\w{2,3}$/.test(input.code),
    },
    MONTENEGRIN_CYRILLIC,
  ],
} satisfies ParityService<Case>;
