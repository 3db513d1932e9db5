/** What the kinds of difference in NumberFormat share. They work on parts, of which a text is the values joined. */
import type { Ask, ExplainedKind, Options } from '../service.ts';
import { textOf, type Part } from './parts.ts';

export interface Case {
  readonly locale: string;
  readonly options: Options;
  readonly method: string;
  readonly values: readonly (number | string)[];
}

export type Values = readonly [string | readonly Part[]];

export type Kind = ExplainedKind<Case, Values>;

export interface Context {
  readonly input: Case;
  readonly resolved: Options;
  /** The parts for the case, or for one with other values, options or locale. */
  readonly partsFor: (changes?: Partial<Case>) => readonly Part[];
}

function askForParts(input: Case, ask: Ask<Case, Values>): readonly Part[] {
  return ask({ ...input, method: input.values.length === 2 ? 'formatRangeToParts' : 'formatToParts' })[0] as Part[];
}

/** `findParts` is called for the cases that `applies` picks and that Node accepts. */
export function byParts(
  applies: (input: Case) => boolean,
  findParts: (context: Context) => readonly Part[] | undefined,
): Kind['expect'] {
  return (input, ask) => {
    if (!applies(input) || !ask(input)) return undefined;
    const parts = findParts({
      input,
      resolved: { ...new Intl.NumberFormat(input.locale, input.options).resolvedOptions() },
      partsFor: (changes) => askForParts({ ...input, ...changes }, ask),
    });
    return parts && [input.method.endsWith('Parts') ? parts : textOf(parts)];
  };
}

export function isRange({ values }: Case): boolean {
  return values.length === 2;
}

/** A case for `format` or, with two values, `formatRange`. */
export function formatting(locale: string, options: Options, ...values: (number | string)[]): Case {
  return { locale, options, method: values.length === 2 ? 'formatRange' : 'format', values };
}
