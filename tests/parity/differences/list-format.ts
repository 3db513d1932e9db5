import { mapValues, toFormatted, type Formatted } from '../rules/parts.ts';
import { bestFit } from '../rules/shared-kinds.ts';
import type { ExplainedKind, Options } from '../service.ts';

export interface Case {
  readonly locale: string;
  readonly options: Options;
  readonly list: readonly string[];
}

export type Values = Formatted;

/** Like an empty element, a Hebrew letter sets off none of the rules for Spanish and Hebrew. */
const STAND_IN = 'ץ';

export const DIFFERENCES: ExplainedKind<Case, Values>[] = [
  {
    kind: 'An empty element',
    why: 'The spec gives every element a part. V8 leaves out an empty one.',
    example: { locale: 'en', options: {}, list: [''] },
    expect(input, ask) {
      const [, parts, resolved] = ask({ ...input, list: input.list.map((element) => element || STAND_IN) });
      return toFormatted(
        mapValues(parts, ({ value }) => (value === STAND_IN ? '' : value)),
        resolved,
      );
    },
  },
  bestFit({ locale: 'en-Latn-GB', options: {}, list: ['a', 'b', 'c'] }),
];
