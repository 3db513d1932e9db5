import { applyNamePattern, findUnitPattern } from '../rules/number-names.ts';
import { textOf, toFormatted, type Formatted, type Part } from '../rules/parts.ts';
import { azerbaijaniWords, bestFit, montenegrinCyrillic, withResolvedLocale } from '../rules/shared-kinds.ts';
import type { ExplainedKind, Options } from '../service.ts';

export interface Case {
  readonly locale: string;
  readonly options: Options;
  readonly duration: Readonly<Record<string, number>>;
}

export type Values = Formatted;

/** The elements of the list: each unit that is written with its name, and the clock with its separators. */
function splitElements([, parts, resolved]: Formatted): Part[][] {
  const isOnClock = ({ unit }: Part): boolean => /numeric|2-digit/.test(String(resolved[`${unit}s`]));
  const clockStart = parts.findIndex(isOnClock);
  const named = clockStart < 0 ? parts : parts.slice(0, clockStart);
  const units = [...new Set(named.flatMap(({ unit }) => unit ?? []))];
  const elements = units.map((unit) => named.filter((part) => part.unit === unit));
  return clockStart < 0 ? elements : [...elements, parts.slice(clockStart)];
}

/** https://tc39.es/ecma402/#sec-listformatparts */
function joinElements(elements: readonly Part[][], resolved: Options): Formatted {
  const style = (resolved.style === 'digital' ? 'short' : resolved.style) as Intl.ListFormatStyle;
  const locale = Intl.ListFormat.supportedLocalesOf(resolved.locale as string)[0];
  const list = new Intl.ListFormat(locale, { type: 'unit', style: locale ? style : 'short' }).formatToParts(
    elements.map(textOf),
  );
  const rest = [...elements];
  return toFormatted(
    list.flatMap((part) => (part.type === 'element' ? rest.shift()! : { ...part })),
    resolved,
  );
}

/** The first element with its number, in the plural form "other". */
function spellOutFirst({ duration }: Case, [{ unit }]: readonly Part[], resolved: Options): Part[] {
  const { locale, numberingSystem } = resolved as Record<string, string>;
  const number = new Intl.NumberFormat(locale, { numberingSystem }).formatToParts(duration[`${unit}s`]);
  const pattern = findUnitPattern(locale, unit!, resolved[`${unit}s`] as string, 'other');
  return applyNamePattern(
    pattern,
    'unit',
    number.map((part) => ({ ...part, unit })),
    { unit },
  );
}

export const DIFFERENCES: ExplainedKind<Case, Values>[] = [
  {
    kind: '`numberingSystem: "latn"`',
    why: "V8 reports the option as resolved, but writes the locale's own digits.",
    example: { locale: 'ar-EG', options: { style: 'digital', numberingSystem: 'latn' }, duration: { hours: 8 } },
    expect(input, ask) {
      if (input.options.numberingSystem !== 'latn') return undefined;
      return withResolvedLocale(ask({ ...input, locale: `${input.locale}-u-nu-latn` }), ask(input)[2].locale as string);
    },
  },
  montenegrinCyrillic({ locale: 'sr-Cyrl-ME', options: {}, duration: { years: 21 } }),
  azerbaijaniWords({ locale: 'az', options: { numberingSystem: 'arabext' }, duration: { days: 5 } }),
  {
    kind: 'A clock without hours after another unit',
    why: 'The spec makes the clock an element of the list. V8 joins it on with the time separator.',
    breaksSpec: true,
    example: { locale: 'en', options: { style: 'digital', hoursDisplay: 'auto' }, duration: { days: 5, minutes: 8 } },
    expect(input, ask) {
      const values = ask(input);
      const elements = splitElements(values);
      const hasClock =
        /numeric|2-digit/.test(String(values[2].seconds)) && /^(minute|second)$/.test(elements.at(-1)?.[0].unit ?? '');
      return hasClock ? joinElements(elements, values[2]) : undefined;
    },
  },
  {
    kind: 'A negative duration whose first unit shows no number',
    why: 'The spec demands the sign. ICU loses it in a word such as the Arabic for "two hours".',
    breaksSpec: true,
    example: { locale: 'he', options: { style: 'long' }, duration: { hours: -2 } },
    expect(input, ask) {
      const values = ask(input);
      const [first, ...others] = splitElements(values);
      if (
        !first ||
        first.some(({ type }) => type === 'integer') ||
        !Object.values(input.duration).some((count) => count < 0)
      )
        return undefined;
      return joinElements([spellOutFirst(input, first, values[2]), ...others], values[2]);
    },
  },
  bestFit({ locale: 'en-Latn-GB', options: {}, duration: { hours: 2 } }),
];
