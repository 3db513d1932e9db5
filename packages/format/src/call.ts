/** The state of one call of `format` or `fmt`, and the errors that point into its template. */
import type { LocaleOptions } from './types.ts';

/** What `createFormat` and `forLocale` bind their functions to. */
export interface Binding {
  readonly locales: string | string[] | undefined;
  /** Undefined where none is set. */
  readonly options: LocaleOptions | undefined;
  /** Equal for equal locales and options. */
  readonly cacheKey: string | undefined;
  /** `value` is given where the field has no specifier. */
  readonly escape: ((text: string, value?: unknown) => string) | undefined;
}

/** For a tagged template: which argument stands at each position that holds a value. */
export type ValuePositions = Record<number, number | undefined>;

export interface Call {
  readonly binding: Binding;
  /** The template, then its values. */
  readonly args: IArguments;
  /** In a tagged template, each value is one character. */
  readonly source: string;
  readonly values: ValuePositions | undefined;
  position: number;
  /** Where an error points: the start of the field, as a rule. */
  start: number;
  /** How many choices are open. */
  depth: number;
  /** How many arguments the automatic fields have taken. */
  taken: number;
  /** How many numbered fields there have been. */
  numbered: number;
}

/** `text` in quotes, shortened if it is long. */
export function quote(text: string): string {
  return `"${text.length > 40 ? text.slice(0, 40) + '...' : text}"`;
}

export function fail(Kind: new (message: string) => Error, call: Call, cause: string): never {
  throw new Kind(`${cause}, at position ${call.start} of the template: ${quote(call.source.slice(call.start))}`);
}

export function checkLimit(call: Call, name: string, size: number, limit: number): void {
  if (size > limit) fail(RangeError, call, `The ${name} ${size} is over the limit of ${limit}`);
}
