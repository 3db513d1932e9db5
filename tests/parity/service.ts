/** What each file in services/ exports by default. These files run on Node 26. */
import type { Random } from '../../scripts/lib/random.ts';

export type { Random };

/** A global object: Node's own, or one whose Intl and locale-aware methods are this package's. */
// oxlint-disable-next-line typescript/no-explicit-any -- cases pass on random options, and Intl's newest members have no types
export type Realm = any;

export type Options = Readonly<Record<string, unknown>>;

/** The values of a case's calls, by way of JSON, or the error that one of them threw. */
export type Outcome = readonly unknown[] | `throws ${string}`;

/** Node's values for a case, as the kinds earlier in the list correct them. It throws where Node does. */
export type Ask<Case, Values> = (input: Case) => Values;

/**
 * A kind of difference that stays. It never sees this package's result: it works out the right one by itself, and a case
 * is explained only if this package gives exactly that.
 */
export interface ExplainedKind<Case, Values = readonly unknown[]> {
  readonly kind: string;
  /** Why this package's result is the right one, for the docs. */
  readonly why: string;
  /**
   * Set only where Node's result contradicts ECMA-402's normative steps or test262, so that Node is no oracle. Those
   * cases are left out of the second share, to which the threshold applies.
   */
  readonly breaksSpec?: true;
  /** A short case of this kind, for the docs and the tests. */
  readonly example: Case;
  /** The right outcome, or undefined if this kind has nothing to say about the case. */
  expect(input: Case, ask: Ask<Case, Values>): Values | `throws ${string}` | undefined;
}

export interface ParityService<Case = unknown, Values extends readonly unknown[] = readonly unknown[]> {
  /** Such as "NumberFormat". */
  readonly name: string;
  /** For `intl402 bundle --features`, if not `name`. All locales and all opt-in data are bundled. */
  readonly features?: string;
  /** The percentage of identical cases, of those where Node follows the spec, under which the run fails. */
  readonly threshold: number;
  /** The kind of its slices, if it has any. The locales for which CLDR has nothing of that kind are left out. */
  readonly slices?: string;
  /** Whether Node has this service's data for a locale that it otherwise knows. */
  hasLocale?(locale: string): boolean;
  /** Called with each of CLDR's locales in turn. `tag` is what to ask for: mostly that locale, else its language elsewhere. */
  generate(random: Random, tag: string, locale: string): Case;
  /** The expressions that are evaluated on both sides, and that the reports show. */
  calls(input: Case): string[];
  /** Each corrects the result of those before it, so a case may be of several kinds. */
  readonly explained: readonly ExplainedKind<Case, Values>[];
  /** A short label by which to group the other differences, such as the method and the style. */
  group?(input: Case): string;
}
