/**
 * Processes that live side by side, and run one at a time.
 *
 * An engine's shell cannot read its input, so it is held by its output: before each turn it prints a line that is
 * longer than a pipe holds, and it stands still until that is read.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { inRoot } from '../scripts/lib/paths.ts';
import { ENGINE_ENVIRONMENT, type Engine } from '../tests/engines/engines.ts';
import { compileToBytecode, isHermes } from './compile.ts';

export interface Runner<Result> {
  /** Lets the process go on until it prints its next result. */
  takeTurn(): Promise<Result>;
  stop(): Promise<void>;
}

export function preload(file: string): string {
  return `--import=${pathToFileURL(inRoot('bench/in-engine', file)).href}`;
}

/** QuickJS's own WebAssembly is fully compiled before anything is timed. */
export function flagsFor({ name }: Engine): string[] {
  return name === 'quickjs' ? ['--no-liftoff', '--no-wasm-lazy-compilation'] : [];
}

/** On a thread of its own, V8's compiler would work in another's turn, and a busy machine would starve it. */
const COMPILE_IN_TURN = '--no-concurrent-recompilation';

function start<Result>(engine: Engine, args: readonly string[]): Runner<Result> {
  const child = spawn(engine.program, args, { env: ENGINE_ENVIRONMENT, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  const chunks: AsyncIterator<string> = child.stdout.setEncoding('utf8')[Symbol.asyncIterator]();
  let unread = '';
  return {
    async takeTurn() {
      for (;;) {
        unread = unread.trimStart();
        const end = unread.indexOf('\n');
        if (end >= 0) {
          const line = unread.slice(0, end);
          unread = unread.slice(end);
          return JSON.parse(line);
        }
        const { done, value } = await chunks.next();
        if (done) throw new Error(`${engine.title} ended before its turn, with ${(await exited).join(' ')}`);
        unread += value;
      }
    },
    async stop() {
      child.kill('SIGKILL');
      child.stdout.destroy();
      await exited;
    },
  };
}

/** Gives a function that starts a fresh process with the scripts, of which the last calls `takeTurns`. */
export async function prepareRunner<Result>(
  engine: Engine,
  scripts: readonly string[],
  flags: readonly string[] = [],
): Promise<() => Runner<Result>> {
  const args = isHermes(engine.name)
    ? [...engine.args, await compileToBytecode(engine, scripts)]
    : [...flagsFor(engine), COMPILE_IN_TURN, preload('blocking-print.js'), ...flags, ...engine.args, ...scripts];
  return () => start(engine, args);
}
