/**
 * What the files in workloads/ export: `workloads`, `growth`, or both. They run inside each engine, so they import
 * nothing from Node, and they use `Intl` and `intl402` only inside `prepare`.
 */
import type * as Icu4x from 'icu';

export type { Icu4x };

/**
 * One call. `index` counts from 0 to `INPUT_COUNT - 1` and starts again: use it to vary the input. Return the string
 * or the parts, which are then read as an app would read them.
 */
export type Call = (index: number) => unknown;

export const INPUT_COUNT = 256;

/** What decides a workload's targets, in results/targets.ts. */
export type Job = 'formatting' | 'constructing' | 'sorting';

export interface Workload {
  readonly name: string;
  readonly job?: Job;
  /** Whether the chart shows it, which gives it targets too. */
  readonly isCharted?: boolean;
  /** The locales that it needs besides en and de. */
  readonly locales?: readonly string[];
  /** Not timed. It throws on an implementation that lacks the feature. */
  prepare(): Call;
  /** The same work on the same inputs through ICU4X's own interface, where it has the job. */
  prepareIcu4x?(icu: typeof Icu4x): Call;
  /**
   * Another way to do the job, which it is compared with in place of the peers. It runs on this package's Intl. On Node
   * it also runs on the native one, and the faster counts.
   */
  readonly rival?: { readonly name: string; prepare(): Call };
  /** The commit of an earlier release that it is also compared with, when `--earlier` names that. */
  readonly earlier?: string;
  /** Whether long collections make short samples differ on Node, so that it needs longer turns there. */
  readonly isUneven?: boolean;
  /** How many times a call does the job; 1 by default. */
  readonly operations?: number;
  /** Undoes what would affect the workloads after it. */
  cleanUp?(): void;
}

/** A hard input, which is timed at `size` and at ten times that. */
export interface GrowthCase {
  readonly name: string;
  readonly size: number;
  readonly locales?: readonly string[];
  prepare(size: number): () => unknown;
}

export interface WorkloadModule {
  readonly workloads?: readonly Workload[];
  readonly growth?: readonly GrowthCase[];
}

const GROWTH_FACTOR = 10;

function atSize({ name, locales, prepare }: GrowthCase, size: number): Workload {
  return { name: `${name} (${size})`, locales, prepare: () => prepare(size) };
}

export function atBothSizes(growthCase: GrowthCase): Workload[] {
  return [atSize(growthCase, growthCase.size), atSize(growthCase, growthCase.size * GROWTH_FACTOR)];
}

declare global {
  /** The helpers of a bundled script, such as `StringSearch`. Only this package has them. */
  // oxlint-disable-next-line typescript/no-explicit-any -- a global of the script, which has no declarations
  const intl402: any;
}
