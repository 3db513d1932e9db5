import { bestFit } from '../rules/shared-kinds.ts';
import type { ExplainedKind } from '../service.ts';

export interface Case {
  readonly locale: string;
  readonly options: Intl.CollatorOptions;
  readonly x: string;
  readonly y: string;
}

export type Values = readonly [order: number];

export const DIFFERENCES: ExplainedKind<Case, Values>[] = [
  {
    kind: 'A common prefix that ends inside a number, or in ignored punctuation before a mark',
    why: 'ICU skips the prefix and loses that context. It agrees with this package when it reads both strings whole.',
    example: { locale: 'th', options: {}, x: 'ฆฯ์', y: 'ฆฯ' },
    // Different ignorable controls at the start leave the order as it is, and keep ICU from skipping a prefix.
    expect: (input, ask) => ask({ ...input, x: `\u0000${input.x}`, y: `\u0001${input.y}` }),
  },
  bestFit({ locale: 'fr-Latn-CA', options: {}, x: 'côte', y: 'coté' }),
];
