import { UNITS } from '../../../packages/duration-format/src/units.ts';
import { DIFFERENCES, type Case, type Values } from '../differences/duration-format.ts';
import type { ParityService, Random } from '../service.ts';
import { construct, toFormatCalls } from '../source-text.ts';

const FIELDS = UNITS.map((unit) => `${unit}s`);
const TEXT_STYLES = ['long', 'short', 'narrow'];

function generateUnitOptions(random: Random): object {
  const field = random.pick(FIELDS);
  const canBeNumeric = FIELDS.indexOf(field) >= FIELDS.indexOf('hours');
  const styles = canBeNumeric ? [...TEXT_STYLES, 'numeric', '2-digit'] : TEXT_STYLES;
  return random.options({ [field]: styles, [`${field}Display`]: ['auto', 'always'] });
}

function generateDuration(random: Random): Record<string, number> {
  const sign = random.chance(0.2) ? -1 : 1;
  const count = (): number => sign * random.integer(0, random.pick([2, 12, 59, 999, 1e7]));
  return Object.fromEntries(random.list(random.integer(1, 7), () => [random.pick(FIELDS), count()]));
}

function generateOptions(random: Random): Case['options'] {
  return {
    ...random.options({ style: [...TEXT_STYLES, 'digital'] }, 0.8),
    ...random.options({ fractionalDigits: [0, 1, 2, 3, 6, 9] }, 0.3),
    ...random.options({ numberingSystem: Intl.supportedValuesOf('numberingSystem') }, 0.15),
    ...Object.assign({}, ...random.list(random.integer(0, 3), () => generateUnitOptions(random))),
  };
}

export default {
  name: 'DurationFormat',
  slices: 'duration-format',
  threshold: 99.5,
  generate: (random, locale) => ({ locale, options: generateOptions(random), duration: generateDuration(random) }),
  calls: ({ locale, options, duration }) => toFormatCalls(construct('DurationFormat', locale, options), duration),
  explained: DIFFERENCES,
} satisfies ParityService<Case, Values>;
