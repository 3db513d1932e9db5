import { randomDigitOptions, randomNumber } from '../numbers.ts';
import { DIFFERENCES, type Case, type Values } from '../differences/number-format.ts';
import type { ParityService, Random } from '../service.ts';
import { construct, toArguments } from '../source-text.ts';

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

const service: ParityService<Case, Values> = {
  name: 'NumberFormat',
  slices: 'number-format',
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
  calls: ({ locale, options, method, values }) => [
    `${construct('NumberFormat', locale, options)}.${method}(${toArguments(...values)})`,
  ],
  group: ({ method, options }) => `${method} ${String(options.style)}`,
  explained: DIFFERENCES,
};

export default service;
