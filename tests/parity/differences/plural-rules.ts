import { hasManyDigits, selectByCldr } from '../rules/plurals.ts';
import { bestFit } from '../rules/shared-kinds.ts';
import type { ExplainedKind, Options } from '../service.ts';

export interface Case {
  readonly locale: string;
  readonly options: Options;
  readonly method: 'select' | 'selectRange' | 'pluralCategories';
  readonly values: readonly number[];
}

export type Values = readonly [category: unknown];

export const DIFFERENCES: ExplainedKind<Case, Values>[] = [
  {
    kind: 'Plural forms past 15 digits',
    why: "CLDR's rules apply to the digits that are shown. ICU takes the operands from a double.",
    example: {
      locale: 'fil',
      options: { minimumSignificantDigits: 1 },
      method: 'select',
      values: [0.0031371340798727046],
    },
    expect(input, ask) {
      const { locale, options, method, values } = input;
      const isLong =
        ask(input) && method !== 'pluralCategories' && values.some((value) => hasManyDigits(locale, options, value));
      return isLong ? [selectByCldr(locale, options, values)] : undefined;
    },
  },
  {
    kind: 'Compact notation in a regional or script locale',
    why: "The category is that of the number which NumberFormat shows. V8 scales by the bare language's compact forms.",
    example: {
      locale: 'en-IN',
      options: { type: 'ordinal', notation: 'compact', maximumFractionDigits: 3 },
      method: 'select',
      values: [100_001],
    },
    expect(input, ask) {
      const { locale, options, method, values } = input;
      const isScaled =
        ask(input) && method !== 'pluralCategories' && options.notation === 'compact' && locale.includes('-');
      return isScaled ? [selectByCldr(locale, options, values)] : undefined;
    },
  },
  {
    kind: 'A range whose ends round alike',
    breaksSpec: true,
    why: 'The spec gives it the category of that one number.',
    example: { locale: 'en', options: {}, method: 'selectRange', values: [1, 1] },
    expect(input, ask) {
      if (input.method !== 'selectRange' || !ask(input)) return undefined;
      const [start, end] = input.values.map((value) => Math.abs(value).toLocaleString(input.locale, input.options));
      return start === end ? ask({ ...input, method: 'select', values: input.values.slice(0, 1) }) : undefined;
    },
  },
  bestFit({ locale: 'pt-Latn-PT', options: {}, method: 'select', values: [0] }),
];
