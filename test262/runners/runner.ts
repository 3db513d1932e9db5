import { CONCURRENCY } from '../../scripts/lib/processes.ts';
import type { Outcome } from '../suite.ts';

export interface Job {
  readonly files: readonly string[];
  /** The files to run in every realm before its test. */
  readonly scripts: readonly string[];
  readonly expectedFailures: ReadonlySet<string>;
  /** For one test, in seconds. */
  readonly timeout: number;
  /** Called at least once for each file, when it has been tried. */
  readonly onProgress: (file: string) => void;
}

/** Gives an outcome for each file in each of its modes. A mode may be left out once the file has failed. */
export type Runner = (job: Job) => Promise<Outcome[]>;

/** Fewer are not worth a process of their own. */
const FILES_PER_SHARE = 250;

/** Deals the files out to runs that go on at the same time. */
export function inShares(runner: Runner): Runner {
  return async (job) => {
    const count = Math.min(CONCURRENCY, Math.ceil(job.files.length / FILES_PER_SHARE));
    const filesOf = (share: number): string[] => job.files.filter((_, index) => index % count === share);
    const runs = Array.from({ length: count }, (_, share) => runner({ ...job, files: filesOf(share) }));
    return (await Promise.all(runs)).flat();
  };
}
