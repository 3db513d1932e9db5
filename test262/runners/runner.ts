import type { Engine } from '../../tests/engines/engines.ts';
import type { Outcome } from '../suite.ts';

export interface Job {
  readonly engine: Engine;
  readonly files: readonly string[];
  /** The files to run in every realm before its test. */
  readonly scripts: readonly string[];
}

/** Gives an outcome for each file in each of its modes. */
export type Runner = (job: Job) => Promise<Outcome[]>;

/** For one test, in milliseconds. */
export const TIMEOUT = 120_000;
