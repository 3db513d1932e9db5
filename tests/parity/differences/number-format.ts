import { readMain, readSupplemental } from '../../../scripts/lib/sources.ts';
import { roundToIncrement } from '../rules/increments.ts';
import { byParts, formatting, isRange, type Case, type Context, type Kind } from '../rules/number-cases.ts';
import { applyNamePattern, findCldrLocale, findNamePattern, hasName } from '../rules/number-names.ts';
import { exponentOf, mapValues, textOf, tidy, valueOf, type Part } from '../rules/parts.ts';
import { hasManyDigits, selectByCldr } from '../rules/plurals.ts';
import { azerbaijaniWords, bestFit, montenegrinCyrillic } from '../rules/shared-kinds.ts';
import type { Options } from '../service.ts';

export type { Case, Values } from '../rules/number-cases.ts';

const NUMBERING_SYSTEMS = readSupplemental('numberingSystems').numberingSystems;
const NUMERAL = /^(integer|group|decimal|fraction|infinity|nan|exponent.*)$/;

/** The options for the number alone. A currency has its own default for the fraction digits. */
function withoutStyle(options: Options): Options {
  const { style, currency, notation, minimumFractionDigits, maximumFractionDigits } = options;
  if (style !== 'currency' || notation) return { ...options, style: 'decimal' };
  const given: Options = { style, currency, minimumFractionDigits, maximumFractionDigits };
  const digits = new Intl.NumberFormat('en', given).resolvedOptions();
  return {
    ...options,
    style: 'decimal',
    minimumFractionDigits: digits.minimumFractionDigits,
    maximumFractionDigits: digits.maximumFractionDigits,
  };
}

/** Node's number without a style, inside CLDR's pattern for the name. A form that would hide a sign gives way. */
function nameByCldr({ input, resolved, partsFor }: Context): Part[] {
  const options = withoutStyle(input.options);
  // A currency can have separators of its own.
  const separate = ({ type, value }: Part): string =>
    (/group|decimal/.test(type) && valueOf(partsFor(), type)) || value;
  const number = mapValues(partsFor({ options }), separate);
  const values = valueOf(number, 'approximatelySign') ? input.values.slice(0, 1) : input.values;
  const pattern = findNamePattern(resolved, selectByCldr(resolved.locale as string, options, values));
  const hidesSign = !pattern.includes('{0}') && number.some(({ type }) => type.endsWith('Sign'));
  const extra = isRange(input) ? { source: 'shared' } : {};
  return applyNamePattern(
    hidesSign ? findNamePattern(resolved, 'other') : pattern,
    resolved.style as string,
    number,
    extra,
  );
}

function isCurrencyName({ options }: Case): boolean {
  return options.style === 'currency' && options.currencyDisplay === 'name';
}

/** Each end of a range has its numeral, and those affixes that the other end has too. The rest is shared. */
function assignSources({ partsFor }: Context): Part[] | undefined {
  const parts = partsFor();
  const isRepeated = (type: string): boolean => parts.filter((part) => part.type === type).length > 1;
  const first = parts.findIndex(({ type }) => NUMERAL.test(type));
  const middle = parts.findIndex(
    ({ type, value }, index) => index > first && type === 'literal' && /[-–~～—]/.test(value),
  );
  const isSpaced = parts.some(({ type }, index) => type === 'currency' && parts[index + 1]?.value === '\u00a0');
  if (middle < 0 || !isSpaced) return undefined;
  const last = parts.findLastIndex(({ type }) => NUMERAL.test(type) || (type === 'compact' && isRepeated(type)));
  const [start, end] = isRepeated('currency') ? [0, parts.length] : [first, last];
  return parts.map((part, index) => {
    if (index < start || index === middle || index > end) return { ...part, source: 'shared' };
    return { ...part, source: index < middle ? 'startRange' : 'endRange' };
  });
}

/** Node's short forms, where CLDR has the same pattern for the long ones. */
function takeShortForms({ input, resolved, partsFor }: Context): readonly Part[] | undefined {
  const { numbers } = readMain('numbers', findCldrLocale(resolved.locale as string), 'numbers');
  const { long, short } = numbers['decimalFormats-numberSystem-latn'];
  const isAlike = (value: number | string): boolean => {
    const magnitude = Math.floor(Math.log10(Math.abs(Number(value)))) + (resolved.style === 'percent' ? 2 : 0);
    const key = `${10 ** Math.min(magnitude, 14)}-count-other`;
    return long.decimalFormat[key] === short.decimalFormat[key];
  };
  return input.values.every(isAlike) ? partsFor({ options: { ...input.options, compactDisplay: 'short' } }) : undefined;
}

/** The power of ten by which Node divides a value to show it. */
function findScale({ input, resolved, partsFor }: Context, value: number | string): number {
  const percent = resolved.style === 'percent' ? -2 : 0;
  if (resolved.notation === 'standard') return percent;
  const options = { ...input.options, numberingSystem: 'latn', useGrouping: false };
  const parts = partsFor({ options, values: [value] });
  return percent + exponentOf(parts);
}

function roundExactly(context: Context): readonly Part[] | undefined {
  const { input, resolved, partsFor } = context;
  if (resolved.notation === 'compact') return undefined;
  const values = input.values.map((value) =>
    Number.isFinite(Number(value)) ? roundToIncrement(value, resolved, findScale(context, value)) : value,
  );
  // A zero would lose the exponent of the value that was rounded to it.
  if (resolved.notation !== 'standard' && values.some((value) => Number(value) === 0)) return undefined;
  return partsFor({ values, options: { ...input.options, roundingIncrement: 1 } });
}

export const DIFFERENCES: Kind[] = [
  {
    kind: 'A range with `numberingSystem: "latn"`',
    breaksSpec: true,
    why: 'V8 ignores that option in ranges alone.',
    example: formatting('ar-EG', { numberingSystem: 'latn' }, 3, 5),
    expect: (input, ask) =>
      isRange(input) && input.options.numberingSystem === 'latn'
        ? ask({ ...input, locale: `${input.locale}-u-nu-latn` })
        : undefined,
  },
  montenegrinCyrillic(formatting('sr-Cyrl-ME', { style: 'unit', unit: 'day' }, 3)),
  azerbaijaniWords(formatting('az', { numberingSystem: 'arabext' }, 5)),
  {
    kind: 'Exponents in digits outside the BMP',
    breaksSpec: true,
    why: 'ICU splits their surrogate pairs.',
    example: formatting('en', { notation: 'scientific', numberingSystem: 'mathbold' }, 1e12),
    expect: byParts(
      ({ options }) => /scientific|engineering/.test(String(options.notation)),
      ({ input, resolved, partsFor }) => {
        const digits = [...NUMBERING_SYSTEMS[resolved.numberingSystem as string]._digits];
        if (digits[0].length === 1) return undefined;
        const isExponent = ({ type }: Part): boolean => type === 'exponentInteger';
        const exponents = partsFor({ options: { ...input.options, numberingSystem: 'latn' } }).filter(isExponent);
        const nextExponent = (): string => exponents.shift()!.value.replace(/\d/g, (digit) => digits[Number(digit)]);
        return mapValues(partsFor(), (part) => (isExponent(part) ? nextExponent() : part.value));
      },
    ),
  },
  {
    kind: 'Sources in a range after a spaced currency',
    breaksSpec: true,
    why: 'ICU does not count the space that it inserts, so it calls the separator "endRange" and digits "shared".',
    example: { ...formatting('en', { style: 'currency', currency: 'CLP' }, 3, 5), method: 'formatRangeToParts' },
    expect: byParts(
      ({ method, options }) =>
        method === 'formatRangeToParts' && options.style === 'currency' && options.currencyDisplay !== 'name',
      assignSources,
    ),
  },
  {
    kind: 'Compact forms that a locale inherits in part',
    why: "ICU stops at the long forms that the locale states. CLDR's inheritance fills in the rest from the short ones.",
    example: formatting('ps', { notation: 'compact', compactDisplay: 'long' }, 4300),
    expect: byParts(
      ({ locale, options }) => /^(ast|ps|wo)\b/.test(locale) && options.compactDisplay === 'long',
      takeShortForms,
    ),
  },
  {
    kind: 'Foreign currencies in Cape Verde',
    why: 'ICU writes all with the escudo\'s decimal sign "$". CLDR gives it to the escudo alone.',
    example: formatting('pt-CV', { style: 'currency', currency: 'GBP' }, 1.5),
    expect: byParts(
      ({ locale, options }) => /^(pt-CV|kea)\b/.test(locale) && options.style === 'currency',
      ({ input, resolved, partsFor }) => {
        const own = readMain('numbers', findCldrLocale(resolved.locale as string), 'currencies').numbers.currencies[
          resolved.currency as string
        ]?.decimal;
        const decimal =
          own ??
          valueOf(partsFor({ options: { numberingSystem: input.options.numberingSystem }, values: [0.5] }), 'decimal');
        return mapValues(partsFor(), ({ type, value }) => (type === 'decimal' ? decimal : value));
      },
    ),
  },
  {
    kind: 'Rounding to an increment',
    why: 'The spec rounds the exact value, once. ICU rounds a double, and rounds again after a carry into the next exponent.',
    example: formatting('en', { style: 'percent', minimumFractionDigits: 1, roundingIncrement: 10 }, 84724122698153.84),
    expect: byParts(({ options }) => Number(options.roundingIncrement) > 1, roundExactly),
  },
  {
    kind: 'Currency names in European English, Turkish and Cape Verde',
    why: 'ICU writes the symbol as well as the name.',
    example: formatting('en-150', { style: 'currency', currency: 'EUR', currencyDisplay: 'name' }, 5),
    expect: byParts((input) => /^(en-|tr\b|pt-CV)/.test(input.locale) && isCurrencyName(input), nameByCldr),
  },
  {
    kind: 'The place of a currency name in Burmese',
    why: "CLDR puts it first. ICU takes another numbering system's pattern.",
    example: formatting('my', { style: 'currency', currency: 'EUR', currencyDisplay: 'name' }, 5),
    expect: byParts((input) => /^my\b/.test(input.locale) && isCurrencyName(input), nameByCldr),
  },
  {
    kind: 'Percent per another unit',
    why: 'ICU drops the other unit.',
    example: formatting('en', { style: 'unit', unit: 'percent-per-year' }, 5),
    expect: byParts(
      ({ options }) =>
        hasName(options) && String(options.unit).startsWith('percent-per-') && options.unitDisplay !== 'long',
      nameByCldr,
    ),
  },
  {
    kind: 'Plural forms past 15 digits',
    why: "CLDR's rules apply to the digits that are shown. ICU takes the operands from a double.",
    example: formatting('ru', { style: 'unit', unit: 'day', unitDisplay: 'long' }, '100000000000000001'),
    expect: byParts(
      ({ options }) => hasName(options),
      (context) => {
        const { input } = context;
        return input.values.some((value) => hasManyDigits(input.locale, withoutStyle(input.options), value))
          ? nameByCldr(context)
          : undefined;
      },
    ),
  },
  {
    kind: 'A name before the number, in a range',
    why: 'ICU puts it inside a shared sign or compact word, unlike in a single number.',
    example: formatting('sw', { style: 'unit', unit: 'hour', unitDisplay: 'long', numberingSystem: 'arab' }, -5, -3),
    expect: byParts(
      (input) => isRange(input) && hasName(input.options),
      (context) => {
        const parts = context.partsFor();
        const name = parts.findIndex(({ type }) => type === context.resolved.style);
        const isInside =
          name < parts.findIndex(({ type }) => NUMERAL.test(type)) &&
          parts.slice(0, name).some(({ type }) => type !== 'literal');
        return isInside ? nameByCldr(context) : undefined;
      },
    ),
  },
  {
    kind: 'A signed number whose unit shows no number',
    breaksSpec: true,
    why: 'The spec demands the sign. ICU loses it in a word such as the Hebrew for "two hours".',
    example: formatting('he', { style: 'unit', unit: 'hour', unitDisplay: 'long' }, -2),
    expect: byParts(
      ({ options }) => options.style === 'unit',
      (context) => (context.partsFor().some(({ type }) => NUMERAL.test(type)) ? undefined : nameByCldr(context)),
    ),
  },
  {
    kind: 'A range whose ends are written alike',
    breaksSpec: true,
    why: 'The spec asks for the approximate form.',
    example: formatting('en', { signDisplay: 'never' }, -5, 5),
    expect: byParts(isRange, ({ input: { values }, partsFor }) => {
      const [start, end] = values.map((value) => textOf(partsFor({ values: [value] })));
      return start === end ? tidy(partsFor({ values: [values[0], values[0]] })) : undefined;
    }),
  },
  bestFit(formatting('de-Latn-CH', {}, 1234.5)),
];
