import type { Formatted } from '../rules/parts.ts';
import { azerbaijaniWords, bestFit } from '../rules/shared-kinds.ts';
import type { ExplainedKind, Options } from '../service.ts';

export interface Case {
  readonly locale: string;
  readonly options: Options;
  readonly value: number;
  readonly unit: string;
}

export type Values = Formatted;

export const DIFFERENCES: ExplainedKind<Case, Values>[] = [
  {
    kind: 'A value near a whole number',
    why: 'The spec uses a phrase such as "today" for the exact value only. ICU allows 0.005 either way.',
    example: { locale: 'en', options: { numeric: 'auto' }, value: 0.999, unit: 'day' },
    expect(input, ask) {
      if (Number.isInteger(input.value)) return undefined;
      const [text, parts] = ask({ ...input, options: { ...input.options, numeric: 'always' } });
      return [text, parts, ask(input)[2]];
    },
  },
  {
    kind: 'A tie in the fourth fraction digit',
    why: 'The spec rounds half away from zero. V8 rounds half to even.',
    example: { locale: 'en', options: {}, value: 2.0625, unit: 'day' },
    expect: (input, ask) =>
      /\.\d{3}5$/.test(String(input.value)) ? ask({ ...input, value: Number(`${input.value}1`) }) : undefined,
  },
  azerbaijaniWords({ locale: 'az', options: { numberingSystem: 'arabext' }, value: 5, unit: 'day' }),
  bestFit({ locale: 'de-Latn-CH', options: {}, value: 1.5, unit: 'day' }),
];
