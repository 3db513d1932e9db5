import { createRandom } from '../../scripts/lib/random.ts';
import { callSites, SITE_LOCALES } from '../call-sites.ts';
import { amount, inputs } from '../inputs.ts';
import type { Call, GrowthCase, Workload } from '../workload.ts';

const EUROS = { style: 'currency', currency: 'EUR' } as const;

const SITE_OPTIONS: readonly (Intl.NumberFormatOptions | undefined)[] = [
  undefined,
  EUROS,
  { style: 'currency', currency: 'USD', maximumFractionDigits: 0 },
  { style: 'percent', maximumFractionDigits: 1 },
  { minimumFractionDigits: 2, maximumFractionDigits: 2 },
  { notation: 'compact' },
];

function formatting(locale: string, options?: Intl.NumberFormatOptions): Call {
  const formatter = new Intl.NumberFormat(locale, options);
  const values = inputs(amount);
  return (index) => formatter.format(values[index]);
}

/** The next of many amounts from 1,000 to 2,000,000, with all their digits. V8 would remember the text of a few. */
function computedAmounts(): () => number {
  const random = createRandom(402);
  const values = random.list(1 << 15, () => 1000 + random.fraction() * 1_999_000);
  let next = 0;
  return () => values[next++ & (values.length - 1)];
}

function formattingComputed(locale: string, options?: Intl.NumberFormatOptions): Call {
  const [formatter, nextAmount] = [new Intl.NumberFormat(locale, options), computedAmounts()];
  return () => formatter.format(nextAmount());
}

function withAmounts(use: (value: number) => unknown): Call {
  const values = inputs(amount);
  return (index) => use(values[index]);
}

function counts(): number[] {
  return inputs((random) => random.integer(0, random.pick([2, 20, 2000])));
}

export const workloads: Workload[] = [
  {
    name: 'decimal number',
    job: 'formatting',
    isCharted: true,
    prepare: () => formattingComputed('en'),
    prepareIcu4x({ Decimal, DecimalFormatter, DecimalSignedRoundingMode, Locale }) {
      const formatter = DecimalFormatter.createWithGroupingStrategy(Locale.fromString('en'), null);
      const nextAmount = computedAmounts();
      return () => {
        const decimal = Decimal.fromNumberWithRoundTripPrecision(nextAmount());
        decimal.roundWithMode(-3, DecimalSignedRoundingMode.HalfExpand);
        decimal.trimEnd();
        return formatter.format(decimal);
      };
    },
  },
  { name: 'currency', job: 'formatting', isCharted: true, prepare: () => formattingComputed('de', EUROS) },
  {
    name: 'compact number',
    job: 'formatting',
    isCharted: true,
    prepare: () => formatting('en', { notation: 'compact' }),
  },
  {
    name: 'new NumberFormat, then format',
    earlier: '3648cc3',
    isUneven: true,
    job: 'constructing',
    isCharted: true,
    locales: SITE_LOCALES,
    prepare() {
      const [sites, values] = [callSites(SITE_OPTIONS), inputs(amount)];
      return (index) => new Intl.NumberFormat(sites[index].locale, sites[index].options).format(values[index]);
    },
  },
  {
    name: 'Number#toLocaleString',
    job: 'constructing',
    isCharted: true,
    locales: SITE_LOCALES,
    prepare() {
      const [sites, values] = [callSites(SITE_OPTIONS), inputs(amount)];
      return (index) => values[index].toLocaleString(sites[index].locale, sites[index].options);
    },
  },
  {
    name: 'plural select',
    job: 'formatting',
    isCharted: true,
    prepare() {
      const [rules, values] = [new Intl.PluralRules('en'), counts()];
      return (index) => rules.select(values[index]);
    },
    prepareIcu4x({ Locale, PluralOperands, PluralRules }) {
      const [rules, values] = [PluralRules.createCardinal(Locale.fromString('en')), counts()];
      return (index) => rules.categoryFor(PluralOperands.fromBigInt(BigInt(values[index]))).value;
    },
  },
  {
    name: 'unit',
    job: 'formatting',
    prepare: () => formatting('de', { style: 'unit', unit: 'kilometer-per-hour', unitDisplay: 'long' }),
  },
  {
    name: 'number parts',
    job: 'formatting',
    prepare() {
      const formatter = new Intl.NumberFormat('de', EUROS);
      return withAmounts((value) => formatter.formatToParts(value));
    },
  },
  {
    name: 'number range',
    job: 'formatting',
    prepare() {
      const formatter = new Intl.NumberFormat('de', EUROS);
      return withAmounts((value) => formatter.formatRange(value, value * 2));
    },
  },
];

export const growth: GrowthCase[] = [
  {
    name: 'format a string of digits',
    size: 20_000,
    prepare(size) {
      const formatter = new Intl.NumberFormat('en', { maximumFractionDigits: 20 });
      const digits = `1.${'9'.repeat(size)}` as `${number}`;
      return () => formatter.format(digits);
    },
  },
];
