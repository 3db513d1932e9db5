import { amount, inputs } from '../inputs.ts';
import type { GrowthCase, Workload } from '../workload.ts';

export const workloads: Workload[] = [
  {
    name: 'format a plain template',
    prepare() {
      const { format } = intl402;
      const prices = inputs(amount);
      return (index) => format('{0:>4} items cost {1:,.2f}', index, prices[index]);
    },
  },
  {
    name: 'format a plural template',
    prepare() {
      const { format } = intl402.forLocale('de');
      return (index) => format('{0:plural one{# Datei} other{# Dateien}}', index);
    },
  },
];

export const growth: GrowthCase[] = [
  {
    name: 'a template of many fields',
    size: 1000,
    prepare(size) {
      const template = '{0:>4} {{and}} '.repeat(size);
      return () => intl402.format(template, 1);
    },
  },
];
