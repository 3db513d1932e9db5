/** The state of one call of `format` or `fmt`, and the errors that point into its template. */
import type { LocaleOptions } from './types.ts';
import type { Write } from './writer.ts';

/** `value` is given where the field has no specifier. */
export type EscapeValue = (text: string, value?: unknown) => string;

/** What `createFormat` and `forLocale` bind their functions to. */
export interface Binding {
  readonly locales: string | string[] | undefined;
  /** Undefined where none is set. */
  readonly options: LocaleOptions | undefined;
  /** Equal for equal locales and options. */
  readonly cacheKey: string | undefined;
  readonly escapeValue: EscapeValue | undefined;
}

/** For a tagged template: which argument stands at each position that holds a value. */
export type ValuePositions = Record<number, number | undefined>;

/** What the parser and the steps both know. */
export interface TemplateState {
  /** The template, then its values. */
  readonly args: ArrayLike<unknown>;
  /** In a tagged template, each value is one character. */
  readonly sourceText: string;
  readonly valuePositions: ValuePositions | undefined;
  /** Where an error points: the start of the field, as a rule. */
  errorAt: number;
}

/** What a field's specifier sets aside while it is put together. */
export interface FieldState {
  output: Write;
  fieldValue: unknown;
  /** The field in whose specifier this one is. */
  outerField: FieldState | undefined;
}

export interface Call extends TemplateState, FieldState {
  readonly binding: Binding;
  fieldSpecifier: string;
  /** Gives what "#" stands for. */
  formatCount: (() => string) | undefined;
}

/** `text` in quotes, shortened if it is long. */
export function quote(text: string): string {
  return `"${text.length > 40 ? text.slice(0, 40) + '...' : text}"`;
}

export function fail(Kind: new (message: string) => Error, state: TemplateState, cause: string): never {
  throw new Kind(
    `${cause}, at position ${state.errorAt} of the template: ${quote(state.sourceText.slice(state.errorAt))}`,
  );
}

export function checkLimit(call: Call, name: string, size: number, limit: number): void {
  if (size > limit) fail(RangeError, call, `The ${name} ${size} is over the limit of ${limit}`);
}
