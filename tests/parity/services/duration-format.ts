import { isDeepStrictEqual } from 'node:util';
import { UNITS } from '../../../packages/duration-format/src/units.ts';
import { MONTENEGRIN_CYRILLIC } from '../serbian.ts';
import type { ParityService, Random, Realm } from '../service.ts';

interface Case {
  readonly locale: string;
  readonly options: Readonly<Record<string, unknown>>;
  readonly duration: Readonly<Record<string, number>>;
}

type Result = [text: string, parts: { value: string; unit?: string }[], resolved: Record<string, string>];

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

/** Whether the options allow a clock that starts at minutes or seconds. */
function allowsClockWithoutHours(options: Case['options']): boolean {
  const isNumeric = (style: string): boolean => style === 'numeric' || style === '2-digit';
  try {
    const { hours, hoursDisplay, seconds } = new (Intl as Realm).DurationFormat('en', options).resolvedOptions();
    return isNumeric(seconds) && (!isNumeric(hours) || hoursDisplay === 'auto');
  } catch {
    return false;
  }
}

function differsInSeparatorsOnly(ours: unknown, native: unknown): boolean {
  const withoutSeparators = ([, parts, resolved]: Result): unknown => [parts.filter((part) => part.unit), resolved];
  if (!Array.isArray(ours) || !Array.isArray(native)) return false;
  return isDeepStrictEqual(withoutSeparators(ours as Result), withoutSeparators(native as Result));
}

/** Whether a time separator follows a unit that is written with its name. */
function joinsClockToText([, parts, resolved]: Result): boolean {
  return parts.some((part, index) => {
    const isAfterText = index > 0 && TEXT_STYLES.includes(resolved[`${parts[index - 1].unit}s`]);
    return isAfterText && !part.unit && /^[:.٫]$/.test(part.value);
  });
}

export default {
  name: 'DurationFormat',
  threshold: 99.5,
  generate: (random, locale) => ({ locale, options: generateOptions(random), duration: generateDuration(random) }),
  run(realm, { locale, options, duration }) {
    const format = new realm.Intl.DurationFormat(locale, options);
    return [format.format(duration), format.formatToParts(duration), format.resolvedOptions()];
  },
  explained: [
    {
      kind: 'A clock without hours after another unit',
      why: 'The spec makes the clock an element of the list: "5 days, 08:00". V8 writes "5 days:08:00".',
      breaksSpec: true,
      matches: ({ input, ours, native }) =>
        allowsClockWithoutHours(input.options) &&
        differsInSeparatorsOnly(ours, native) &&
        joinsClockToText(native as Result) &&
        !joinsClockToText(ours as Result),
    },
    {
      kind: 'numberingSystem: "latn"',
      why: "V8 reports the option as resolved, but writes the locale's own digits.",
      matches: ({ input }) => input.options.numberingSystem === 'latn',
    },
    MONTENEGRIN_CYRILLIC,
  ],
} satisfies ParityService<Case>;
