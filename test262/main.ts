/** `npm run test262` */
import { statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { oneOf, runCommand, UsageError, userPath, wholeNumber } from '../scripts/lib/command-line.ts';
import { formatTable, type Row } from '../scripts/lib/text-tables.ts';
import { REMOVE_INTL } from '../tests/engines/engines.ts';
import { setUpSuite } from './checkout.ts';
import { COLUMNS, writeDocs } from './docs.ts';
import { count, folderOf, judge, type Result, type Verdict } from './results.ts';
import { commandTarget, DEFAULT_TIMEOUT, namedTarget, runSuite, TARGETS, type Target, type TargetName } from './run.ts';
import { bundleForSuite } from './suite-bundle.ts';
import { listFiles } from './suite.ts';

const TARGET_NAMES = Object.keys(TARGETS) as TargetName[];

const USAGE = `Usage: npm run test262 -- [OPTION...] [FILTER...]

The engine:
  --engine NAME      ${TARGET_NAMES.join(', ')}
                     The default, node26, goes through test262-harness. fast is Node 26 without it, which
                     starts sooner. batched is Node 26 with tests sharing a realm, for a script that loads slowly
  --command COMMAND  Any shell that runs the file given as its last argument and has print or console.log

What is tested, if not this package's forced script on an engine whose Intl has been deleted:
  --script FILE      Another polyfill, as a script that installs itself. Repeat it for several files
  --native           The engine's own Intl
  --unforced         This package's unforced script, over the engine's own Intl
  --prelude FILE     Run this first in each realm, and do not delete the engine's Intl. Can be repeated

The run:
  FILTER             Only the files whose path contains it, such as NumberFormat/prototype
  --timeout SECONDS  For one test; ${DEFAULT_TIMEOUT} by default
  --json FILE        Write [{ file, status, message }], where status is "passed", "failed" or "not run"
  --verbose          Also list the expected failures and the files that could not run

npm run test262 -- --write-docs [COLUMN...]
  Rewrites these columns of the table in docs/conformance.md: ${COLUMNS.join(', ')}.
  The default is all but formatjs, which is slow, and hermes-next unless HERMES is set`;

const OPTIONS = {
  engine: { type: 'string' },
  command: { type: 'string' },
  script: { type: 'string', multiple: true },
  native: { type: 'boolean' },
  unforced: { type: 'boolean' },
  prelude: { type: 'string', multiple: true },
  timeout: { type: 'string', default: String(DEFAULT_TIMEOUT) },
  json: { type: 'string' },
  verbose: { type: 'boolean', default: false },
  'write-docs': { type: 'boolean' },
  help: { type: 'boolean' },
} as const;

type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

/** A day. Timers overflow on much more. */
const LONGEST_TIMEOUT = 86_400;

function printResults(label: string, results: readonly Result[]): void {
  for (const { file, message } of results) console.log(`${label} ${file}${message ? `\n    ${message.trim()}` : ''}`);
}

function formatFolders(results: readonly Result[]): string {
  const rows = [...new Set(results.map((result) => folderOf(result.file)))].map((folder): Row => {
    const own = results.filter((result) => folderOf(result.file) === folder);
    return [folder, count(own, 'passed'), count(own, 'failed'), count(own, 'not run')];
  });
  return formatTable([['Folder', 'Passed', 'Failed', 'Could not run'], ...rows]);
}

function report(results: readonly Result[], verdict: Verdict, verbose: boolean): boolean {
  if (verbose) {
    printResults('NOT RUN', verdict.notRun);
    printResults('EXPECTED', verdict.expectedFailures);
  }
  printResults('FAIL', verdict.unexpectedFailures);
  printResults('UNEXPECTED PASS', verdict.unexpectedPasses);
  const failed = verdict.unexpectedFailures.length + verdict.unexpectedPasses.length;
  console.log(`\n${formatFolders(results)}\n`);
  console.log(
    `${verdict.passed.length} passed, ${failed} failed, ` +
      `${verdict.expectedFailures.length} failed as expected, ${verdict.notRun.length} could not run`,
  );
  return failed === 0;
}

function allowOneOf(flags: Flags, ...names: (keyof Flags)[]): void {
  const given = names.filter((name) => flags[name] !== undefined);
  if (given.length > 1) throw new UsageError(`Give either --${given[0]} or --${given[1]}`);
}

function chooseTarget({ engine = 'node26', command }: Flags): Target {
  if (command === undefined) return namedTarget(oneOf('engine', engine, TARGET_NAMES));
  if (command.trim() === '') throw new UsageError("--command needs a program, as in --command 'qjs --std'");
  return commandTarget(command);
}

function findScript(path: string): string {
  const file = userPath(path);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new UsageError(`There is no script at ${file}`);
  return file;
}

function chooseScripts({ script, native, unforced, prelude }: Flags): string[] {
  const first = prelude?.map(findScript) ?? (native || unforced ? [] : [REMOVE_INTL]);
  if (native) return first;
  return [...first, ...(script?.map(findScript) ?? [bundleForSuite({ force: !unforced })])];
}

/** Checked before the run, whose results would otherwise be lost. */
function findJsonFile(path: string): string {
  const file = userPath(path);
  const isFolder = (place: string): boolean => statSync(place, { throwIfNoEntry: false })?.isDirectory() ?? false;
  if (isFolder(file)) throw new UsageError(`--json takes a file, and ${file} is a folder`);
  if (!isFolder(dirname(file))) throw new UsageError(`--json cannot write to ${file}: create its folder first`);
  return file;
}

function writeJson(path: string, results: readonly Result[]): void {
  const entries = results.map(({ file, status, message = '' }) => ({ file, status, message }));
  writeFileSync(path, `${JSON.stringify(entries, null, 2)}\n`);
}

/** Another implementation may fail where the engine limits this one, and is free to pass there. */
function findExpected({ expectedFailures }: Target, flags: Flags, results: readonly Result[]): ReadonlySet<string> {
  if (!flags.script && !flags.native && !flags.unforced && !flags.prelude) return expectedFailures;
  const failed = results.filter(({ status }) => status === 'failed').map(({ file }) => file);
  return new Set(failed.filter((file) => expectedFailures.has(file)));
}

await runCommand(async () => {
  const { values: flags, positionals } = parseArgs({ allowPositionals: true, options: OPTIONS });
  if (flags.help) {
    console.log(USAGE);
    return true;
  }
  allowOneOf(flags, 'engine', 'command', 'write-docs');
  allowOneOf(flags, 'script', 'native', 'unforced', 'write-docs');
  allowOneOf(flags, 'prelude', 'write-docs');
  allowOneOf(flags, 'json', 'write-docs');
  const timeout = Math.min(wholeNumber('--timeout', flags.timeout, 1), LONGEST_TIMEOUT);
  const jsonFile = flags.json === undefined ? undefined : findJsonFile(flags.json);
  const target = chooseTarget(flags);

  setUpSuite();
  if (flags['write-docs']) return writeDocs(positionals);
  const files = listFiles(positionals);
  if (files.length === 0) throw new UsageError(`No file of the suite has ${positionals.join(' or ')} in its path`);
  const scripts = chooseScripts(flags);
  console.error(`Running ${files.length} files of test262 on ${target.title}, in strict and sloppy mode`);
  const results = await runSuite(target, files, scripts, timeout);
  const hasPassed = report(results, judge(results, findExpected(target, flags, results)), flags.verbose);
  if (jsonFile) writeJson(jsonFile, results);
  return hasPassed;
});
