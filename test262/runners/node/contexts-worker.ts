/** Runs on Node 26: reads a `Share` from the file that is its argument, and prints the outcomes as JSON. */
import { readFileSync } from 'node:fs';
import type { Outcome, Test } from '../../suite.ts';
import { reportProgress, runInNewRealm, type Setting } from './realms.ts';

export interface Share extends Setting {
  readonly tests: readonly Test[];
}

const share = JSON.parse(readFileSync(process.argv[2], 'utf8')) as Share;
const outcomes: Outcome[] = [];
for (const { file, strict, includes, source } of share.tests) {
  const thrown = runInNewRealm(share, includes, source);
  if (thrown) outcomes.push({ file, strict, status: 'failed', message: `${thrown.name}: ${thrown.message}` });
  else outcomes.push({ file, strict, status: 'passed' });
  reportProgress(file);
  // Weak references keep a finished realm alive until the current job ends.
  await new Promise(setImmediate);
}
console.log(JSON.stringify(outcomes));
