/** A parsed template. Its lists are linked, so that a setter on an index of Array.prototype cannot reach them. */
import type { Location } from './errors.ts';

/** Literal text, then a field unless it is the last piece. */
export interface Piece {
  text: string;
  field: Field | undefined;
  next: Piece | undefined;
}

export interface Field extends Location {
  /** The argument's place in `arguments`, then the keys to follow. Undefined for the "#" of a plural. */
  readonly path: readonly string[] | undefined;
  readonly specifier: Piece | undefined;
  readonly choice: Choice | undefined;
}

export type ChoiceKind = 'plural' | 'ordinal' | 'select';

export interface Choice {
  readonly kind: ChoiceKind;
  /** By `branchKey`. */
  readonly branches: Record<string, Piece | undefined>;
}

/** The prefix keeps "__proto__" an ordinary key on old engines. */
export function branchKey(selector: string): string {
  return `:${selector}`;
}
