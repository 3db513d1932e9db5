/**
 * Runs inside test262-harness, on Node 26. The harness's own agent starts a process for each test, and starting Node
 * and loading a bundle nearly 3,000 times takes many minutes. A preprocessor may give the harness a test's result, so
 * this one evaluates the test in a fresh context, as the agent does inside its process.
 */
import { readFileSync } from 'node:fs';
import { reportProgress, runInNewRealm, type Setting, type Thrown } from './realms.ts';

export interface HarnessShare extends Setting {
  /** From the root of the suite. */
  readonly paths: readonly string[];
}

interface HarnessTest {
  readonly file: string;
  readonly contents: string;
  result?: { stdout: string; stderr: string; error: Thrown | null };
}

const share = JSON.parse(readFileSync(process.env.INTL402_TEST262_SHARE!, 'utf8')) as HarnessShare;
const paths = new Set(share.paths);

/** The harness drops a test for which this gives false. */
function preprocess(test: HarnessTest): boolean {
  if (!paths.has(test.file)) return false;
  test.result = { stdout: '', stderr: '', error: runInNewRealm(share, [], test.contents) };
  reportProgress(test.file);
  return true;
}

export { preprocess as 'module.exports' };
