/**
 * Runs the suite on any engine's shell. Loading the bundle costs far more than a test, so tests share a realm, each in a
 * function of its own, and built-ins are put back after each. One that fails unexpectedly is rerun alone.
 */
import { basename } from 'node:path';
import { UsageError } from '../../../scripts/lib/command-line.ts';
import { mapConcurrently } from '../../../scripts/lib/processes.ts';
import { BASIC_INCLUDES, readTests, type Outcome, type Test } from '../../suite.ts';
import type { Job, Runner } from '../runner.ts';
import { findAbilities, type Abilities } from './abilities.ts';
import { SECOND_REALM, whyNotRunnable } from './features.ts';
import { listIncludes, toProgram } from './program.ts';
import { runOnShell, type Report, type Session, type Shell } from './shell.ts';

const BATCH_SIZE = 300;

/** Once a message has recurred alone this often in a row, the shared realm is not its cause. */
const MOST_CONFIRMATIONS = 5;

/** In seconds: how long the scripts may take to load, however short the time for a test is. */
const FIRST_LOAD_TIMEOUT = 60;

/** A batch may take this many times as long to load as the scripts alone, and some seconds more, before it is split. */
const LOAD_FACTOR = 10;
const LOAD_MARGIN = 5;

/** MuJS puts it in an error's text. */
const STACK = /\n\tat [^]*/;

interface Run extends Job {
  readonly shell: Shell;
  readonly abilities: Abilities;
  /** How many seconds to wait for a batch to load. */
  readonly loadTimeout: number;
  /** The files that crashed or hung the engine. They are not tried again, in either mode. */
  readonly fatal: Set<string>;
}

function start(run: Run, tests: readonly Test[]): Promise<Session> {
  const loadTimeout = tests.length > 1 ? run.loadTimeout : Math.max(run.loadTimeout, run.timeout);
  return runOnShell(run.shell, toProgram(run.scripts, tests, run.abilities), {
    reports: tests.length + 1,
    patience: (index) => (index === 0 ? loadTimeout : run.timeout),
    onReport: (index) => index > 0 && run.onProgress(tests[index - 1].file),
  });
}

function toOutcome({ file, strict }: Test, { word, text }: Report): Outcome {
  if (word === 'passed') return { file, strict, status: 'passed' };
  if (word === 'failed')
    return { file, strict, status: 'failed', message: text.replace(STACK, '') || 'The test threw' };
  return { file, strict, status: 'not run', message: `The engine cannot parse the test: ${text.replace(STACK, '')}` };
}

function blame(run: Run, { file, strict }: Test, ending: string): Outcome {
  run.fatal.add(file);
  run.onProgress(file);
  return { file, strict, status: 'failed', message: `The engine ${ending}` };
}

/** Where a process stops early, a new one takes the remaining tests. */
async function runBatch(run: Run, batch: readonly Test[]): Promise<Outcome[]> {
  const tests = batch.filter(({ file }) => !run.fatal.has(file));
  if (tests.length === 0) return [];
  const { reports, ending } = await start(run, tests);
  if (reports.length === 0 && tests.length > 1) {
    // Nothing tells which test is the cause.
    const middle = Math.ceil(tests.length / 2);
    return [...(await runBatch(run, tests.slice(0, middle))), ...(await runBatch(run, tests.slice(middle)))];
  }
  const outcomes = reports.slice(1).map((report, index) => toOutcome(tests[index], report));
  // A crash or a hang after other tests may be their doing, so a test is blamed only at the start of a process.
  if (outcomes.length === 0) outcomes.push(blame(run, tests[0], ending));
  return [...outcomes, ...(await runBatch(run, tests.slice(outcomes.length)))];
}

async function runAndConfirm(run: Run, tests: readonly Test[]): Promise<Outcome[]> {
  const outcomes = await runBatch(run, tests);
  const settled = new Set([...run.expectedFailures, ...run.fatal]);
  const confirmations = new Map<string | undefined, number>();
  for (const [index, { file, strict, status, message }] of outcomes.entries()) {
    const confirmed = confirmations.get(message) ?? 0;
    if (status === 'passed' || settled.has(file) || confirmed === MOST_CONFIRMATIONS) continue;
    const test = tests.find((candidate) => candidate.file === file && candidate.strict === strict)!;
    const [alone = outcomes[index]] = await runBatch(run, [test]);
    outcomes[index] = alone;
    if (alone.status !== 'passed') settled.add(file);
    confirmations.set(message, alone.message === message ? confirmed + 1 : 0);
  }
  return outcomes;
}

async function runTests(run: Run, tests: readonly Test[]): Promise<Outcome[]> {
  const startTime = performance.now();
  const { reports, ending } = await start(run, []);
  if (reports.length === 0) {
    const message = `While loading the script, the engine ${ending}`;
    return tests.map(({ file, strict }) => ({ file, strict, status: 'failed', message }));
  }
  const loadTimeout = Math.ceil(((performance.now() - startTime) / 1000) * LOAD_FACTOR + LOAD_MARGIN);
  const batches = Array.from({ length: Math.ceil(tests.length / BATCH_SIZE) }, (_, index) =>
    tests.slice(index * BATCH_SIZE, (index + 1) * BATCH_SIZE),
  );
  return (await mapConcurrently(batches, (batch) => runAndConfirm({ ...run, loadTimeout }, batch))).flat();
}

/** The harness files that the engine cannot load, each with the reason. */
async function findUnloadable(run: Run, includes: readonly string[]): Promise<[string, string][]> {
  const program = toProgram([], [], run.abilities, [...new Set([...BASIC_INCLUDES, ...includes])]);
  const { reports, ending } = await runOnShell(run.shell, program, { reports: 1, patience: () => run.loadTimeout });
  if (reports.length > 0) return [];
  if (includes.length > 1) return (await mapConcurrently(includes, (file) => findUnloadable(run, [file]))).flat();
  return includes.map((file) => [file, `While loading the harness's ${basename(file)}, the engine ${ending}`]);
}

/** Why each test that cannot run on the engine cannot. */
async function findObstacles(run: Run, tests: readonly Test[]): Promise<Map<Test, string>> {
  // A shell's second realm would have the engine's own Intl, and not the script's.
  const missing = run.scripts.length > 0 ? [SECOND_REALM, ...run.abilities.missing] : run.abilities.missing;
  const unloadable = await findUnloadable(run, listIncludes(tests.filter((test) => !whyNotRunnable(test, missing))));
  const [, fatal] = unloadable.find(([file]) => BASIC_INCLUDES.includes(file)) ?? [];
  if (fatal) throw new UsageError(`${run.shell.title} can run no test. ${fatal}`);
  const obstacles = new Map<Test, string>();
  for (const test of tests) {
    const reason = whyNotRunnable(test, missing) ?? unloadable.find(([file]) => test.includes.includes(file))?.[1];
    if (reason) obstacles.set(test, reason);
  }
  return obstacles;
}

export function inBatches(shell: Shell): Runner {
  return async (job) => {
    const abilities = await findAbilities(shell);
    const run: Run = { ...job, shell, abilities, loadTimeout: FIRST_LOAD_TIMEOUT, fatal: new Set() };
    const tests = await readTests(job.files);
    const obstacles = await findObstacles(run, tests);
    const notRun = [...obstacles].map(([{ file, strict }, message]): Outcome => ({
      file,
      strict,
      status: 'not run',
      message,
    }));
    for (const { file } of notRun) job.onProgress(file);
    const runnable = tests.filter((test) => !obstacles.has(test));
    return [...notRun, ...(await runTests(run, runnable))];
  };
}
