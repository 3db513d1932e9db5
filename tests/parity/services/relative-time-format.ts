import { UNITS } from '../../../packages/relative-time-format/src/units.ts';
import { DIFFERENCES, type Case, type Values } from '../differences/relative-time-format.ts';
import type { ParityService, Random } from '../service.ts';
import { construct, toFormatCalls } from '../source-text.ts';

function generateMagnitude(random: Random): number {
  return random.pick([
    () => random.integer(0, 3),
    () => random.integer(0, 120),
    () => random.integer(0, 1000) / random.pick([2, 10, 100]),
    () => random.integer(1, 20) * 10 ** random.integer(3, 9),
    () => random.fraction() * 10 ** random.integer(0, 8),
  ])();
}

export default {
  name: 'RelativeTimeFormat',
  slices: 'relative-time-format',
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
  calls: ({ locale, options, value, unit }) =>
    toFormatCalls(construct('RelativeTimeFormat', locale, options), value, unit),
  explained: DIFFERENCES,
} satisfies ParityService<Case, Values>;
