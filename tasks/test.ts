/** `npm test`: unit and engine tests, a quick parity run and test262, with one summary. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXIT_UNAVAILABLE, UnavailableError } from '../scripts/lib/command-line.ts';
import { inRoot, ROOT } from '../scripts/lib/paths.ts';
import { CONCURRENCY, execute, scratchPath } from '../scripts/lib/processes.ts';
import { setUpSuite } from '../test262/checkout.ts';
import { findEngine } from '../tests/engines/engines.ts';
import { findSkips, reportSkips, tapReporterFlags } from '../tests/engines/skips.ts';

interface Tally {
  readonly passed: number;
  readonly failed: number;
  /** What else there is to say, such as ", 10 failed as expected". */
  readonly rest: string;
  /** The reason for each test or stage that was not run. */
  readonly notRun: readonly string[];
}

const TEST_FOLDERS = ['bench', 'packages', 'scripts', 'test262', 'tests'];

/** tests/clients installs real bundlers and needs a browser, so it has a command of its own. */
const SKIPPED_FOLDERS = new Set(['node_modules', 'clients']);

const QUICK_PARITY_CASES = 4000;

function findTests(folder: string): string[] {
  return readdirSync(inRoot(folder), { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return SKIPPED_FOLDERS.has(entry.name) ? [] : findTests(join(folder, entry.name));
    return entry.name.endsWith('.test.ts') ? [join(folder, entry.name)] : [];
  });
}

/** A process that fails without counting a failure has still failed. */
function atLeastOneIfFailed(status: number | null, failed: number): number {
  return status === 0 ? failed : Math.max(failed, 1);
}

async function runNodeTests(): Promise<Tally> {
  const tapFile = scratchPath('tests.tap');
  const args = ['--import=tsx', '--test', `--test-concurrency=${CONCURRENCY}`, ...tapReporterFlags('dot', tapFile)];
  const files = TEST_FOLDERS.flatMap(findTests);
  const { status } = await execute(process.execPath, [...args, ...files], { cwd: ROOT, stdio: 'inherit' });
  const tap = readFileSync(tapFile, 'utf8');
  const count = (name: string): number => Number(new RegExp(`^# ${name} (\\d+)`, 'm').exec(tap)?.[1] ?? 0);
  const skips = findSkips(tap);
  return {
    passed: count('pass'),
    failed: atLeastOneIfFailed(status, count('fail') + count('cancelled')),
    rest: skips.length > 0 ? `, ${skips.length} skipped` : '',
    notRun: skips,
  };
}

function couldNotRun(reason: string): Tally {
  return { passed: 0, failed: 0, rest: '', notRun: [reason] };
}

/** For a command whose last line starts with "N passed, N failed". */
async function runScript(file: string, ...args: string[]): Promise<Tally> {
  const { status, stdout, stderr } = await execute(process.execPath, ['--import=tsx', file, ...args], { cwd: ROOT });
  process.stdout.write(stderr + stdout);
  if (status === EXIT_UNAVAILABLE) return couldNotRun(stderr.trim());
  const [, passed = 0, failed = 1, rest = ''] = /^(\d+) passed, (\d+) failed(.*)\s*$/m.exec(stdout) ?? [];
  return { passed: Number(passed), failed: atLeastOneIfFailed(status, Number(failed)), rest, notRun: [] };
}

/** Gives the reason if the suite cannot be had. */
function trySettingUpSuite(): string | undefined {
  try {
    setUpSuite();
    return undefined;
  } catch (error) {
    if (error instanceof UnavailableError) return error.message;
    throw error;
  }
}

// The engines and the suite are put in place first, since tests that run in parallel use them.
findEngine('node26');
const whyNoSuite = trySettingUpSuite();

const STAGES: Record<string, () => Promise<Tally>> = {
  'Unit and engine tests': runNodeTests,
  'Parity with Node 26, by service': () => runScript('tests/parity/main.ts', `--cases=${QUICK_PARITY_CASES}`),
  'test262 on Node 26, by file': async () => (whyNoSuite ? couldNotRun(whyNoSuite) : runScript('test262/main.ts')),
};

function describe({ passed, failed, rest }: Tally): string {
  return passed + failed === 0 ? 'NOT RUN' : `${passed} passed, ${failed} failed${rest}`;
}

const tallies = new Map<string, Tally>();
for (const [title, run] of Object.entries(STAGES)) {
  console.log(`\n== ${title}`);
  tallies.set(title, await run());
}

console.log('\n== Summary');
for (const [title, tally] of tallies) console.log(`${title}: ${describe(tally)}`);
const areSkipsAllowed = reportSkips([...tallies.values()].flatMap(({ notRun }) => notRun));
const total = (key: 'passed' | 'failed'): number => [...tallies.values()].reduce((sum, tally) => sum + tally[key], 0);
console.log(`\n${total('passed')} passed, ${total('failed')} failed`);
if (total('failed') > 0 || !areSkipsAllowed) process.exitCode = 1;
