/** Child processes and their scratch files. */
import { spawn, type SpawnOptions } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Finished {
  /** Null if a signal ended it, as after a timeout. */
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs a program to its end and collects the streams that are not inherited. */
export function execute(program: string, args: readonly string[], options: SpawnOptions = {}): Promise<Finished> {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'], killSignal: 'SIGKILL', ...options });
    const output = { stdout: '', stderr: '' };
    child.stdout?.setEncoding('utf8').on('data', (text: string) => (output.stdout += text));
    child.stderr?.setEncoding('utf8').on('data', (text: string) => (output.stderr += text));
    child.on('error', reject).on('close', (status) => resolve({ status, ...output }));
  });
}

/** The standard output of a process that had to succeed. */
export function outputOf(what: string, { status, stdout, stderr }: Finished): string {
  if (status === 0) return stdout;
  const end = status === null ? 'was killed or timed out' : `exited with ${status}`;
  // JavaScriptCore reports an exception on standard output, and may warn of something else on standard error.
  throw new Error(`${what} ${end}:\n${stdout.slice(-2000)}${stderr.slice(-2000)}`);
}

export const CONCURRENCY = Math.min(availableParallelism(), 8);

/** Maps `items` with `CONCURRENCY` tasks at a time. */
export async function mapConcurrently<Item, Result>(
  items: readonly Item[],
  task: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const queue = items.entries();
  async function work(): Promise<void> {
    for (const [index, item] of queue) results[index] = await task(item);
  }
  await Promise.all(Array.from({ length: CONCURRENCY }, work));
  return results;
}

let scratchFolder: string | undefined;
let scratchCount = 0;

/** A new path that ends with `name`, in a folder that is removed when this process exits. */
export function scratchPath(name: string): string {
  if (!scratchFolder) {
    const folder = (scratchFolder = mkdtempSync(join(tmpdir(), 'intl402-')));
    process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  }
  return join(scratchFolder, `${scratchCount++}-${name}`);
}

export function writeScratchFile(name: string, content: string | Uint8Array): string {
  const file = scratchPath(name);
  writeFileSync(file, content);
  return file;
}
