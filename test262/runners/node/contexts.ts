/** Node 26 without test262-harness, which reads the whole suite even for one file. */
import { inRoot } from '../../../scripts/lib/paths.ts';
import { writeScratchFile } from '../../../scripts/lib/processes.ts';
import { readTests, type Outcome } from '../../suite.ts';
import type { Share } from './contexts-worker.ts';
import { inShares, type Runner } from '../runner.ts';
import { runOnNode } from './process.ts';

const WORKER = inRoot('test262/runners/node/contexts-worker.ts');

export const runInContexts: Runner = inShares(async (job) => {
  const share: Share = { scripts: job.scripts, timeout: job.timeout, tests: await readTests(job.files) };
  const args = [WORKER, writeScratchFile('share.json', JSON.stringify(share))];
  return JSON.parse(await runOnNode(job, args)) as Outcome[];
});
