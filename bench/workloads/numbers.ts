import { amount, inputs } from '../inputs.ts';
import type { Call, GrowthCase, Workload } from '../workload.ts';

const EUROS = { style: 'currency', currency: 'EUR' } as const;

function formatting(locale: string, options?: Intl.NumberFormatOptions): Call {
  const formatter = new Intl.NumberFormat(locale, options);
  const values = inputs(amount);
  return (index) => formatter.format(values[index]);
}

function withAmounts(use: (value: number) => unknown): Call {
  const values = inputs(amount);
  return (index) => use(values[index]);
}

export const workloads: Workload[] = [
  { name: 'decimal number', hasTargets: true, prepare: () => formatting('en') },
  { name: 'currency', hasTargets: true, prepare: () => formatting('de', EUROS) },
  { name: 'compact number', hasTargets: true, prepare: () => formatting('en', { notation: 'compact' }) },
  {
    name: 'new NumberFormat, then format',
    hasTargets: true,
    prepare: () => withAmounts((value) => new Intl.NumberFormat('de', EUROS).format(value)),
  },
  {
    name: 'Number#toLocaleString',
    hasTargets: true,
    prepare: () => withAmounts((value) => value.toLocaleString('de', { maximumFractionDigits: 1 })),
  },
  {
    name: 'plural select',
    hasTargets: true,
    prepare() {
      const rules = new Intl.PluralRules('en');
      const counts = inputs((random) => random.integer(0, random.pick([2, 20, 2000])));
      return (index) => rules.select(counts[index]);
    },
  },
  { name: 'unit', prepare: () => formatting('de', { style: 'unit', unit: 'kilometer-per-hour', unitDisplay: 'long' }) },
  {
    name: 'number parts',
    prepare() {
      const formatter = new Intl.NumberFormat('de', EUROS);
      return withAmounts((value) => formatter.formatToParts(value));
    },
  },
  {
    name: 'number range',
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
