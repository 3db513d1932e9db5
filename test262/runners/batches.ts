/**
 * Engines that cannot make a realm on request. Loading the bundle costs far more than a test, so tests share a realm,
 * each in a function of its own, and built-ins are put back after each. One that fails unexpectedly is rerun alone.
 */
import { readFileSync } from 'node:fs';
import { lowerScript } from '../../scripts/lib/lower-script.ts';
import { inRoot } from '../../scripts/lib/paths.ts';
import { mapConcurrently, writeScratchFile } from '../../scripts/lib/processes.ts';
import type { Engine } from '../../tests/engines/engines.ts';
import { readTests, type Outcome, type Test } from '../suite.ts';
import { findMissingFeatures, whyNotRunnable } from './features.ts';
import type { Job, Runner } from './runner.ts';

const HOST_SCRIPTS = ['library.es5.js', 'batch-host.es5.js'].map((file) => inRoot('test262/runners', file));
const BATCH_SIZE = 300;

/** A batch that takes longer goes on in a new process. Only a test that takes this long alone fails by it. */
const TIMEOUT = 60_000;

/** Beyond this many in a batch, something is broken for all, and a process for each would only take long. */
const MOST_RERUNS = 10;

/** Hermes parses much that it then gets wrong, such as `let` in a loop, so all tests are lowered there. */
const LOWERING_ENGINES = new Set(['hermes', 'duktape']);

const MARK = 'test262:';

const lowered = new Map<string, string>();

function prepare(engine: Engine, source: string): string {
  if (!LOWERING_ENGINES.has(engine.name)) return source;
  if (!lowered.has(source)) lowered.set(source, lowerScript(source));
  return lowered.get(source)!;
}

/** Duktape would reject a whole harness file for a BigInt literal, or for the `u` flag of an ASCII pattern. */
function readHarnessFile(file: string): string {
  return readFileSync(file, 'utf8')
    .replace(/\b(\d[\d_]*)n\b/g, 'BigInt($1)')
    .replace(']*$/u;', ']*$/;');
}

function toProgram(engine: Engine, tests: readonly Test[]): string {
  const includes = [...new Set(tests.flatMap((test) => test.includes))].map(readHarnessFile);
  const sources = tests.map(({ source }) => `(function () {\n${prepare(engine, source)}\n}).call(this);`);
  // ES5 allows no line or paragraph separator in a string.
  const list = JSON.stringify(sources).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
  return [...includes.map((source) => prepare(engine, source)), `runBatch('${MARK}', ${list});`].join('\n');
}

function toOutcome({ file, strict }: Test, message: string): Outcome {
  return message === '' ? { file, strict, status: 'passed' } : { file, strict, status: 'failed', message };
}

/** Where a process stops early, a new one takes the remaining tests. */
async function runBatch(job: Job, tests: readonly Test[]): Promise<Outcome[]> {
  if (tests.length === 0) return [];
  const program = writeScratchFile('batch.js', toProgram(job.engine, tests));
  const { stdout, stderr, status } = await job.engine.run([...job.scripts, ...HOST_SCRIPTS, program], {
    timeout: TIMEOUT,
  });
  const reports = stdout.split(/\r?\n/).filter((line) => line.startsWith(MARK));
  const outcomes = reports.map((line, index) => toOutcome(tests[index], line.slice(MARK.length)));
  if (outcomes.length === 0) {
    // A test's errors are caught, so an exit means that a script did not load, which all the tests would meet.
    if (status !== null) return tests.map((test) => toOutcome(test, `The engine stopped: ${stderr.slice(0, 300)}`));
    outcomes.push(toOutcome(tests[0], 'The engine crashed or timed out'));
  }
  return [...outcomes, ...(await runBatch(job, tests.slice(outcomes.length)))];
}

async function runAndConfirm(job: Job, tests: readonly Test[]): Promise<Outcome[]> {
  const outcomes = await runBatch(job, tests);
  const surprises = outcomes.filter(({ status, file }) => status === 'failed' && !job.expectedFailures.has(file));
  for (const surprise of surprises.length <= MOST_RERUNS ? surprises : []) {
    const index = outcomes.indexOf(surprise);
    [outcomes[index]] = await runBatch(job, [tests[index]]);
  }
  return outcomes;
}

export const runInBatches: Runner = async (job) => {
  const missing = await findMissingFeatures(job.engine);
  const batches: Test[][] = [[]];
  const notRun: Outcome[] = [];
  for (const test of await readTests(job.files)) {
    const message = whyNotRunnable(test, missing);
    if (message) notRun.push({ file: test.file, strict: test.strict, status: 'not run', message });
    else if (batches.at(-1)!.length < BATCH_SIZE) batches.at(-1)!.push(test);
    else batches.push([test]);
  }
  const outcomes = await mapConcurrently(batches, (batch) => runAndConfirm(job, batch));
  return [...notRun, ...outcomes.flat()];
};
