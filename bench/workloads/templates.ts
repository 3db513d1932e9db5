import { IntlMessageFormat } from 'intl-messageformat';
import { ACCENTED_LATIN, amount, inputs, word } from '../inputs.ts';
import type { GrowthCase, Workload } from '../workload.ts';

/** A fifth of the counts are 1, and the others go up to thousands. */
function makeOwners(): { name: string; count: number }[] {
  return inputs((random) => ({
    name: word(random, ACCENTED_LATIN),
    count: random.chance(0.2) ? 1 : random.integer(0, 10 ** random.integer(1, 4)),
  }));
}

export const workloads: Workload[] = [
  {
    name: 'format a plain template',
    earlier: '4fc94c1',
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
  {
    name: 'format a template with a name and a plural',
    prepare() {
      const { format } = intl402.forLocale('de');
      const owners = makeOwners();
      return (index) => format('{name} hat {count:plural one{# Datei} other{# Dateien}}', owners[index]);
    },
    rival: {
      name: 'intl-messageformat',
      prepare() {
        const message = new IntlMessageFormat('{name} hat {count, plural, one{# Datei} other{# Dateien}}', 'de');
        const owners = makeOwners();
        return (index) => message.format(owners[index]);
      },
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
