/** `npm run test262` */
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { oneOf, runCommand, UsageError, userPath } from '../scripts/lib/command-line.ts';
import { formatTable, type Row } from '../scripts/lib/text-tables.ts';
import { setUpSuite } from './checkout.ts';
import { writeDocs } from './docs.ts';
import { count, folderOf, judge, readExpectedFailures, type Result, type Verdict } from './results.ts';
import { runSuite, TARGETS, type TargetName } from './run.ts';
import { bundleForSuite } from './suite-bundle.ts';
import { listFiles } from './suite.ts';

const TARGET_NAMES = Object.keys(TARGETS) as TargetName[];

const USAGE = `Usage: npm run test262 -- [--engine NAME] [--script FILE | --native] [--verbose] [FILTER...]

  --engine NAME  ${TARGET_NAMES.join(', ')}. The default, node26, goes through test262-harness;
                 fast is Node 26 without it, which starts sooner; batched is Node 26 with
                 tests sharing a realm, for a script that is slow to load
  --script FILE  Test another polyfill, given as one script that installs itself
  --native       Test the engine's own Intl
  --verbose      Also list the expected failures and the files that could not run
  --write-docs   Run everything on every engine, and rewrite the tables of docs/conformance.md
  --formatjs     With --write-docs, add a column for FormatJS, which is slow to run
  FILTER         Only the files whose path contains it, such as NumberFormat/prototype`;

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

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      engine: { type: 'string', default: 'node26' },
      script: { type: 'string' },
      native: { type: 'boolean', default: false },
      verbose: { type: 'boolean', default: false },
      'write-docs': { type: 'boolean' },
      formatjs: { type: 'boolean', default: false },
      help: { type: 'boolean' },
    },
  });
  if (values.help) {
    console.log(USAGE);
    return true;
  }
  const target = oneOf('engine', values.engine, TARGET_NAMES);
  const otherScript = values.script === undefined ? undefined : userPath(values.script);
  if (otherScript && values.native) throw new UsageError('Give either --script or --native');
  if (otherScript && !existsSync(otherScript)) throw new UsageError(`There is no script at ${otherScript}`);

  setUpSuite();
  if (values['write-docs']) return writeDocs(values.formatjs);
  const files = listFiles(positionals);
  if (files.length === 0) throw new UsageError(`No file of the suite has ${positionals.join(' or ')} in its path`);
  console.error(`Running ${files.length} files of test262 on ${target}, in strict and sloppy mode`);
  const results = await runSuite(target, files, values.native ? undefined : (otherScript ?? bundleForSuite()));

  const expected = readExpectedFailures(TARGETS[target].engine);
  // Another implementation may fail where the engine limits this one, and is free to pass there.
  if (otherScript || values.native) {
    for (const { file, status } of results) if (status !== 'failed') expected.delete(file);
  }
  return report(results, judge(results, expected), values.verbose);
});
