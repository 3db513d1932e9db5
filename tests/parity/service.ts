/** What each file in services/ exports by default. These files run on Node 26. */
import type { Random } from '../../scripts/lib/random.ts';

export type { Random };

/** A global object: Node's own, or one whose Intl and locale-aware methods are this package's. */
// oxlint-disable-next-line typescript/no-explicit-any -- cases pass on random options, and Intl's newest members have no types
export type Realm = any;

export interface Difference<Case> {
  readonly input: Case;
  /** What `run` gave, by way of JSON, or a string such as "throws RangeError". */
  readonly ours: unknown;
  readonly native: unknown;
}

/** A kind of difference that stays. It still counts against the share of identical cases. */
export interface ExplainedKind<Case> {
  readonly kind: string;
  /** Why this package's result is the right one, in a sentence for the docs. */
  readonly why: string;
  /**
   * Set only where Node's result contradicts ECMA-402's normative steps or test262, so that Node is no oracle. Those
   * cases are left out of the second share, to which the threshold applies.
   */
  readonly breaksSpec?: true;
  matches(difference: Difference<Case>): boolean;
}

export interface ParityService<Case = unknown> {
  /** Such as "NumberFormat". */
  readonly name: string;
  /** For `intl402 bundle --features`, if not `name`. All locales and all opt-in data are bundled. */
  readonly features?: string;
  /** The percentage of identical cases, of those where Node follows the spec, under which the run fails. */
  readonly threshold: number;
  /** Whether Node has this service's data for a locale that it otherwise knows. */
  hasLocale?(locale: string): boolean;
  /** Called with each locale in turn. Keep the case plain data, as it is printed. */
  generate(random: Random, locale: string): Case;
  run(realm: Realm, input: Case): unknown;
  /** The first that matches is taken. */
  readonly explained: readonly ExplainedKind<Case>[];
  /** A short label by which to group the other differences, such as the method and the style. */
  group?(difference: Difference<Case>): string;
  /** The case as the docs show it, if not its JSON. */
  describe?(input: Case): string;
}
