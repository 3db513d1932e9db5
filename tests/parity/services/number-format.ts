import { randomDigitOptions, randomNumber } from '../numbers.ts';
import type { Difference, ParityService, Random } from '../service.ts';

interface Case {
  locale: string;
  options: Record<string, unknown>;
  method: string;
  values: (number | string)[];
}

const UNITS = Intl.supportedValuesOf('unit');
const CURRENCIES = Intl.supportedValuesOf('currency');
const NUMBERING_SYSTEMS = Intl.supportedValuesOf('numberingSystem');
const METHODS = ['format', 'format', 'format', 'formatToParts', 'formatRange', 'formatRangeToParts'];

function randomStyle(random: Random): Record<string, unknown> {
  const style = random.pick(['decimal', 'percent', 'currency', 'unit']);
  if (style === 'currency') {
    const currency = random.pick(random.chance(0.5) ? ['USD', 'EUR', 'JPY', 'GBP'] : CURRENCIES);
    const currencyDisplay = ['symbol', 'narrowSymbol', 'code', 'name'];
    return { style, currency, ...random.options({ currencyDisplay, currencySign: ['standard', 'accounting'] }) };
  }
  if (style !== 'unit') return { style };
  const unit = random.list(random.chance(0.25) ? 2 : 1, () => random.pick(UNITS)).join('-per-');
  return { style, unit, unitDisplay: random.pick(['long', 'short', 'narrow']) };
}

function randomValue(random: Random): number | string {
  const digits = (): number => random.integer(0, 999_999_999);
  return random.chance(0.05) ? `${digits()}${digits()}.${digits()}` : randomNumber(random);
}

function textOf(result: unknown): string {
  return Array.isArray(result) ? result.map((part) => part.value).join('') : String(result);
}

function hasSameWords(a: string, b: string): boolean {
  const wordsOf = (text: string): string => String(text.match(/\p{L}+|\S/gu)?.sort());
  return wordsOf(a) === wordsOf(b);
}

function isApproximate(result: unknown): boolean {
  return /[~≈≃約]|ca\./.test(textOf(result));
}

function isRange({ input }: Difference<Case>): boolean {
  return input.values.length === 2;
}

const service: ParityService<Case> = {
  name: 'NumberFormat',
  threshold: 99.5,
  generate(random, locale) {
    const choices = {
      signDisplay: ['auto', 'never', 'always', 'exceptZero', 'negative'],
      useGrouping: [false, 'min2', 'auto', 'always'],
      numberingSystem: ['latn', 'arab', 'deva', random.pick(NUMBERING_SYSTEMS)],
    };
    const options = { ...randomStyle(random), ...randomDigitOptions(random), ...random.options(choices, 0.2) };
    const method = random.pick(METHODS);
    return {
      locale,
      options,
      method,
      values: random.list(method.includes('Range') ? 2 : 1, () => randomValue(random)),
    };
  },
  run: (realm, { locale, options, method, values }) => new realm.Intl.NumberFormat(locale, options)[method](...values),
  group: ({ input }) => `${input.method} ${String(input.options.style)}`,
  explained: [
    {
      kind: 'Sources in a range after a spaced currency',
      breaksSpec: true,
      why: 'ICU does not count the space it inserts, so it calls the separator "endRange" and digits "shared".',
      matches: ({ ours, native }) =>
        Array.isArray(ours) &&
        JSON.stringify(ours, ['type', 'value']) === JSON.stringify(native, ['type', 'value']) &&
        ours.some((part, index) => part.type === 'currency' && ours[index + 1]?.value === '\u00a0'),
    },
    {
      kind: 'Currency names in European English and Turkish',
      why: 'ICU writes the symbol as well as the name: "€5.00 euros".',
      matches: ({ input }) => input.options.currencyDisplay === 'name' && /^(en-|tr)/.test(input.locale),
    },
    {
      kind: 'Exponents in digits outside the BMP',
      breaksSpec: true,
      why: 'ICU splits their surrogate pairs.',
      matches: ({ native }) => /\p{Surrogate}/u.test(textOf(native)),
    },
    {
      kind: 'A range with `numberingSystem: "latn"`',
      breaksSpec: true,
      why: 'V8 ignores that option in ranges alone.',
      matches: (difference) =>
        isRange(difference) &&
        difference.input.options.numberingSystem === 'latn' &&
        new Intl.NumberFormat(difference.input.locale).resolvedOptions().numberingSystem !== 'latn' &&
        !/(?![0-9])\p{Nd}/u.test(textOf(difference.ours)),
    },
    {
      kind: 'A range whose ends are written alike',
      breaksSpec: true,
      why: 'The spec asks for the approximate form.',
      matches: (difference) =>
        isRange(difference) && isApproximate(difference.ours) && !isApproximate(difference.native),
    },
    {
      kind: 'Percent per another unit',
      why: 'ICU drops the other unit.',
      matches: ({ input }) => String(input.options.unit).startsWith('percent-per-'),
    },
    {
      kind: 'Names in `sr-Cyrl-ME`',
      why: 'ICU gives them in Latin letters; CLDR has them in Cyrillic.',
      matches: ({ input }) => input.locale === 'sr-Cyrl-ME' && /unit|currency/.test(String(input.options.style)),
    },
    {
      kind: 'Foreign currencies in Cape Verde',
      why: 'ICU writes all with the escudo\'s decimal sign "$"; CLDR gives it to the escudo alone.',
      matches: ({ input }) => input.locale === 'pt-CV' && input.options.style === 'currency',
    },
    {
      kind: 'Plural forms past 15 digits',
      why: 'ICU picks the form from a double; here it follows the digits shown.',
      matches: ({ input }) =>
        typeof input.values.at(-1) === 'string' && /unit|currency/.test(String(input.options.style)),
    },
    {
      kind: 'Compact forms that a locale inherits in part',
      why: "ICU stops at the forms that the locale or numbering system states; CLDR's inheritance fills in the rest.",
      matches: ({ input }) =>
        input.options.notation === 'compact' &&
        (/^(ps|ast|wo)\b/.test(input.locale) || 'numberingSystem' in input.options),
    },
    {
      kind: 'A rounding increment on 15 or more digits',
      why: 'ICU rounds those as doubles and loses digits.',
      matches: ({ input, ours }) =>
        'roundingIncrement' in input.options && (textOf(ours).match(/\p{Nd}/gu)?.length ?? 0) >= 15,
    },
    {
      kind: 'A rounding increment that carries into the next exponent',
      why: 'The spec rounds the value once, under the final exponent. ICU rounds its rounded value again.',
      matches: ({ input: { options } }) =>
        Number(options.roundingIncrement) > 1 && /compact|scientific|engineering/.test(String(options.notation)),
    },
    {
      kind: 'A name before the number, in a range',
      why: 'ICU puts it inside a shared sign or compact word, unlike in a single number.',
      matches: (difference) => isRange(difference) && hasSameWords(textOf(difference.ours), textOf(difference.native)),
    },
    {
      kind: 'The place of a currency name in Burmese',
      why: "CLDR puts it first; ICU takes another numbering system's pattern.",
      matches: ({ input }) => input.locale === 'my' && input.options.currencyDisplay === 'name',
    },
  ],
};

export default service;
