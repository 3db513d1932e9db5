/** Runs on Node 26: reads a `Share` from the file that is its argument, and prints the outcomes as JSON. */
import { readFileSync } from 'node:fs';
import { runInContext, type Script } from 'node:vm';
import type { Outcome, Test } from '../suite.ts';
import { compile, createRealm } from './node-realms.cjs';
import { TIMEOUT } from './runner.ts';

export interface Share {
  readonly scripts: readonly string[];
  readonly tests: readonly Test[];
}

const compiled = new Map<string, Script>();

function compileOnce(file: string): Script {
  if (!compiled.has(file)) compiled.set(file, compile({ file, cacheFile: undefined }));
  return compiled.get(file)!;
}

function runTest(scripts: readonly string[], { file, strict, source, includes }: Test): Outcome {
  try {
    const { global } = createRealm(scripts.map(compileOnce));
    for (const include of includes) compileOnce(include).runInContext(global);
    runInContext(source, global, { filename: file, timeout: TIMEOUT, displayErrors: false });
    return { file, strict, status: 'passed' };
  } catch (error) {
    return { file, strict, status: 'failed', message: String(error) };
  }
}

const share = JSON.parse(readFileSync(process.argv[2], 'utf8')) as Share;
const outcomes: Outcome[] = [];
for (const test of share.tests) {
  outcomes.push(runTest(share.scripts, test));
  // Weak references keep a finished realm alive until the current job ends.
  await new Promise(setImmediate);
}
console.log(JSON.stringify(outcomes));
