/** Servers that a recipe starts, on this machine alone. */
import assert from 'node:assert/strict';
import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { waitUntil } from './app.ts';

export const LOOPBACK = '127.0.0.1';

export interface ServerCommand extends Pick<SpawnOptions, 'cwd' | 'env'> {
  readonly program: string;
  /** They must let the system choose the port. */
  readonly args: readonly string[];
  /** Finds the port in the output of a server that is ready. */
  readonly ready: RegExp;
}

/** Runs a server until `use` has ended. The URL ends with a slash. */
export async function withServer(
  { program, args, ready, ...options }: ServerCommand,
  use: (url: string) => Promise<void>,
): Promise<void> {
  const server = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  const closed = once(server, 'close');
  let output = '';
  for (const stream of [server.stdout, server.stderr])
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  try {
    await waitUntil('the server', () => ready.test(output) || server.exitCode !== null);
    assert.match(output, ready);
    await use(`http://${LOOPBACK}:${ready.exec(output)![1]}/`);
  } finally {
    server.kill('SIGKILL');
    await closed;
  }
}

export async function fetchText(url: string): Promise<string> {
  return (await fetch(url)).text();
}
