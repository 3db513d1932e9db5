/** Running files of the suite on an engine, by the name that `--engine` takes. */
import { REMOVE_INTL, requireEngine, type EngineName } from '../tests/engines/engines.ts';
import { readExpectedFailures, toResults, type Result } from './results.ts';
import { runInBatches } from './runners/batches.ts';
import { runInContexts } from './runners/contexts.ts';
import { runThroughHarness } from './runners/harness.ts';
import type { Runner } from './runners/runner.ts';

export const TARGETS = {
  node26: { engine: 'node26', runner: runThroughHarness },
  fast: { engine: 'node26', runner: runInContexts },
  batched: { engine: 'node26', runner: runInBatches },
  quickjs: { engine: 'quickjs', runner: runInBatches },
  hermes: { engine: 'hermes', runner: runInBatches },
  duktape: { engine: 'duktape', runner: runInBatches },
} satisfies Record<string, { engine: EngineName; runner: Runner }>;

export type TargetName = keyof typeof TARGETS;

/** Without a `script`, the engine's own Intl stays and is tested. */
export async function runSuite(target: TargetName, files: readonly string[], script?: string): Promise<Result[]> {
  const { engine, runner } = TARGETS[target];
  const scripts = script ? [REMOVE_INTL, script] : [];
  const expectedFailures = readExpectedFailures(engine);
  return toResults(files, await runner({ engine: requireEngine(engine), files, scripts, expectedFailures }));
}
