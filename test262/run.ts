/** Running files of the suite on an engine: one that `--engine` names, or the user's own `--command`. */
import { requireEngine, type EngineName } from '../tests/engines/engines.ts';
import { withProgress } from './progress.ts';
import { readExpectedFailures, toResults, type Result } from './results.ts';
import { runInContexts } from './runners/node/contexts.ts';
import { runThroughHarness } from './runners/node/harness.ts';
import type { Runner } from './runners/runner.ts';
import { inBatches } from './runners/shell/batches.ts';
import { shellOfCommand, shellOfEngine } from './runners/shell/shell.ts';

export interface Target {
  readonly title: string;
  readonly runner: Runner;
  readonly expectedFailures: ReadonlySet<string>;
}

/** Without a runner of its own, the engine is run as any `--command` is. */
export const TARGETS = {
  node26: { engine: 'node26', runner: runThroughHarness },
  fast: { engine: 'node26', runner: runInContexts },
  batched: { engine: 'node26' },
  jsc: { engine: 'jsc' },
  quickjs: { engine: 'quickjs' },
  hermes: { engine: 'hermes' },
  'hermes-next': { engine: 'hermes-next' },
  duktape: { engine: 'duktape' },
  mujs: { engine: 'mujs' },
} satisfies Record<string, { engine: EngineName; runner?: Runner }>;

export type TargetName = keyof typeof TARGETS;

export function namedTarget(name: TargetName): Target {
  const target = TARGETS[name];
  const engine = requireEngine(target.engine);
  const runner = 'runner' in target ? target.runner : inBatches(shellOfEngine(engine));
  return { title: engine.title, runner, expectedFailures: readExpectedFailures(target.engine) };
}

export function commandTarget(command: string): Target {
  const shell = shellOfCommand(command);
  return { title: shell.title, runner: inBatches(shell), expectedFailures: new Set() };
}

/** For one test, in seconds. */
export const DEFAULT_TIMEOUT = 60;

/** `scripts` run in every realm before its test. Without any, the engine's own Intl is tested. */
export async function runSuite(
  { runner, expectedFailures }: Target,
  files: readonly string[],
  scripts: readonly string[],
  timeout = DEFAULT_TIMEOUT,
): Promise<Result[]> {
  const outcomes = await withProgress(files.length, (onProgress) =>
    runner({ files, scripts, expectedFailures, timeout, onProgress }),
  );
  return toResults(files, outcomes);
}
