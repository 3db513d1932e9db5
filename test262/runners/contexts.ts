/** The quick way on Node 26: the scripts are compiled once, and each test gets a fresh context, not a process. */
import { inRoot } from '../../scripts/lib/paths.ts';
import { CONCURRENCY, execute, outputOf, writeScratchFile } from '../../scripts/lib/processes.ts';
import { ENGINE_ENVIRONMENT } from '../../tests/engines/engines.ts';
import { readTests, type Outcome } from '../suite.ts';
import type { Share } from './contexts-worker.ts';
import type { Runner } from './runner.ts';

const WORKER = inRoot('test262/runners/contexts-worker.ts');

/** Fewer are not worth a process of their own. */
const TESTS_PER_WORKER = 500;

export const runInContexts: Runner = async ({ engine, files, scripts }) => {
  const tests = await readTests(files);
  const workers = Math.min(CONCURRENCY, Math.ceil(tests.length / TESTS_PER_WORKER));

  async function runShare(worker: number): Promise<Outcome[]> {
    const share: Share = { scripts, tests: tests.filter((_, index) => index % workers === worker) };
    const args = [WORKER, writeScratchFile('share.json', JSON.stringify(share))];
    const finished = await execute(engine.program, args, { env: ENGINE_ENVIRONMENT });
    return JSON.parse(outputOf(engine.title, finished)) as Outcome[];
  }

  return (await Promise.all(Array.from({ length: workers }, (_, worker) => runShare(worker)))).flat();
};
