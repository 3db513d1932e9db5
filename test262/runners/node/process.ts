/** Starts Node 26 on a share of the suite. */
import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { outputOf } from '../../../scripts/lib/processes.ts';
import { ENGINE_ENVIRONMENT, requireEngine } from '../../../tests/engines/engines.ts';
import type { Job } from '../runner.ts';
import { PROGRESS_DESCRIPTOR } from './realms.ts';

/** Gives what the process printed, and passes its progress on to the job. */
export async function runOnNode(job: Job, args: readonly string[], { cwd, env }: SpawnOptions = {}): Promise<string> {
  const { program, title } = requireEngine('node26');
  const child = spawn(program, args, {
    cwd,
    env: { ...ENGINE_ENVIRONMENT, ...env },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  createInterface(child.stdio[PROGRESS_DESCRIPTOR] as Readable).on('line', job.onProgress);
  const [stdout, stderr] = await Promise.all([text(child.stdout!), text(child.stderr!), once(child, 'close')]);
  return outputOf(title, { status: child.exitCode, stdout, stderr });
}
