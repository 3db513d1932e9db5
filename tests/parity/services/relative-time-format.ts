import { UNITS } from '../../../packages/relative-time-format/src/units.ts';
import type { ParityService, Random } from '../service.ts';

interface Case {
  readonly locale: string;
  readonly options: { readonly numeric?: string };
  readonly value: number;
  readonly unit: string;
}

function generateMagnitude(random: Random): number {
  return random.pick([
    () => random.integer(0, 3),
    () => random.integer(0, 120),
    () => random.integer(0, 1000) / random.pick([2, 10, 100]),
    () => random.integer(1, 20) * 10 ** random.integer(3, 9),
    () => random.fraction() * 10 ** random.integer(0, 8),
  ])();
}

function isNearlyWhole(value: number): boolean {
  return Math.abs(value) < 2.1 && value % 1 !== 0 && Math.abs(value - Math.round(value)) < 0.005;
}

export default {
  name: 'RelativeTimeFormat',
  threshold: 99.5,
  generate: (random, locale) => ({
    locale,
    options: {
      ...random.options({ style: ['long', 'short', 'narrow'], numeric: ['always', 'auto'] }, 0.8),
      ...random.options({ numberingSystem: Intl.supportedValuesOf('numberingSystem') }, 0.15),
    },
    value: generateMagnitude(random) * random.pick([1, -1]),
    unit: random.pick(UNITS) + random.pick(['', 's']),
  }),
  run(realm, { locale, options, value, unit }) {
    const format = new realm.Intl.RelativeTimeFormat(locale, options);
    return [format.format(value, unit), format.formatToParts(value, unit), format.resolvedOptions()];
  },
  explained: [
    {
      kind: 'A value near a whole number',
      why: 'The spec uses a phrase such as "today" for the exact value only. ICU allows 0.005 either way.',
      matches: ({ input }) => input.options.numeric === 'auto' && isNearlyWhole(input.value),
    },
    {
      kind: 'A tie in the fourth fraction digit',
      why: 'The spec rounds half away from zero. V8 rounds half to even.',
      matches: ({ input }) => /\.\d{3}5$/.test(String(input.value)),
    },
    {
      kind: 'Text inside the number, in az with Arabic digits',
      why: 'The spec gives a unit to every part of the number. V8 gives none to a literal.',
      matches: ({ input, ours }) => input.locale.startsWith('az') && JSON.stringify(ours).includes('standart'),
    },
  ],
} satisfies ParityService<Case>;
