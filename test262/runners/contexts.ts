/** Node 26 without test262-harness, which reads the whole suite even for one file. */
import { inRoot } from '../../scripts/lib/paths.ts';
import { execute, outputOf, writeScratchFile } from '../../scripts/lib/processes.ts';
import { ENGINE_ENVIRONMENT } from '../../tests/engines/engines.ts';
import { readTests, type Outcome } from '../suite.ts';
import type { Share } from './contexts-worker.ts';
import { inShares, type Runner } from './runner.ts';

const WORKER = inRoot('test262/runners/contexts-worker.ts');

export const runInContexts: Runner = inShares(async ({ engine, files, scripts }) => {
  const share: Share = { scripts, tests: await readTests(files) };
  const args = [WORKER, writeScratchFile('share.json', JSON.stringify(share))];
  const finished = await execute(engine.program, args, { env: ENGINE_ENVIRONMENT });
  return JSON.parse(outputOf(engine.title, finished)) as Outcome[];
});
