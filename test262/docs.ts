/** The test262 tables of docs/conformance.md. */
import { readFileSync } from 'node:fs';
import { bundleFormatJs } from '../bench/formatjs.ts';
import { oneOf } from '../scripts/lib/command-line.ts';
import { writeBlocks } from '../scripts/lib/generated-docs.ts';
import { inRoot } from '../scripts/lib/paths.ts';
import { formatTable } from '../scripts/lib/text-tables.ts';
import { REMOVE_INTL, requireEngine } from '../tests/engines/engines.ts';
import { count, folderOf, judge, readExpectedGroups, type Result } from './results.ts';
import { commandTarget, namedTarget, runSuite } from './run.ts';
import { bundleForSuite, findNamedLocales } from './suite-bundle.ts';
import { listFiles } from './suite.ts';

const PAGE = 'docs/conformance.md';

const ENGINES = ['node26', 'jsc', 'quickjs', 'hermes', 'duktape', 'mujs'] as const;

/** These are run as a user's own engine is, by the name of their program. */
const BY_COMMAND = new Set(['jsc', 'mujs']);

const TITLES = {
  node26: 'Node 26',
  jsc: 'JavaScriptCore',
  quickjs: 'QuickJS',
  hermes: 'Hermes',
  duktape: 'Duktape',
  mujs: 'MuJS',
  native: 'Native Node 26',
  formatjs: 'FormatJS on Node 26',
};

type Column = keyof typeof TITLES;

export const COLUMNS = Object.keys(TITLES) as Column[];

/** These folders have a few files each. */
const METHOD_FOLDERS = new Set(['Array', 'BigInt', 'Date', 'Number', 'String', 'TypedArray']);
const SHARED_FOLDERS = new Set(['Intl', 'FallbackSymbol', '(top level)']);
const METHODS = 'Methods of other built-ins';
const SHARED = 'Intl itself';

function groupOf(file: string): string {
  const folder = folderOf(file);
  if (METHOD_FOLDERS.has(folder)) return METHODS;
  return SHARED_FOLDERS.has(folder) ? SHARED : folder;
}

/** Each row's title, and the files that it counts. */
function listRows(files: readonly string[]): [string, string[]][] {
  const filesOf = (group: string): string[] => files.filter((file) => groupOf(file) === group);
  const services = [...new Set(files.map(groupOf))].filter((group) => ![METHODS, SHARED, 'Temporal'].includes(group));
  return [
    ...[...services, SHARED, METHODS].map((group): [string, string[]] => [group, filesOf(group)]),
    ['**All of these**', files.filter((file) => groupOf(file) !== 'Temporal')],
    ['Temporal `toLocaleString`', filesOf('Temporal')],
  ];
}

function formatCell(files: readonly string[], results: readonly Result[]): string {
  const own = results.filter((result) => files.includes(result.file));
  const notRun = count(own, 'not run');
  return `${count(own, 'passed')}${notRun > 0 ? ` (${notRun})` : ''}`;
}

/** What the page has now, for a column that is not run again. */
function readCell(page: string, row: string, column: Column): string {
  const rows = page.split('\n').map((line) => line.split('|').map((cell) => cell.trim()));
  const header = rows.find((cells) => cells[1] === 'Folder');
  return rows.find((cells) => cells[1] === row)?.[header?.indexOf(TITLES[column]) ?? -1] ?? '';
}

function formatPasses(files: readonly string[], results: ReadonlyMap<Column, readonly Result[]>): string {
  const page = readFileSync(inRoot(PAGE), 'utf8');
  const rows = listRows(files).map(([title, own]) => [
    title,
    own.length,
    ...COLUMNS.map((column) =>
      results.has(column) ? formatCell(own, results.get(column)!) : readCell(page, title, column),
    ),
  ]);
  return formatTable([['Folder', 'Files', ...Object.values(TITLES)], ...rows]);
}

function formatExpectedFailures(): string {
  const rows = ENGINES.flatMap((name) =>
    readExpectedGroups(name).map(({ reason, files }) => [TITLES[name], reason, files.length]),
  );
  return formatTable([['Engine', 'Why', 'Files'], ...rows], 2);
}

/** Undefined if this package's results are not the expected ones. */
async function runColumn(column: Column, files: readonly string[]): Promise<Result[] | undefined> {
  if (column === 'native') return runSuite(namedTarget('node26'), files, []);
  if (column === 'formatjs') {
    return runSuite(namedTarget('batched'), files, [REMOVE_INTL, await bundleFormatJs('node26', findNamedLocales())]);
  }
  const target = namedTarget(column);
  const { runner } = BY_COMMAND.has(column) ? commandTarget(`"${requireEngine(column).program}"`) : target;
  const results = await runSuite({ ...target, runner }, files, [REMOVE_INTL, bundleForSuite()]);
  const { unexpectedFailures, unexpectedPasses } = judge(results, target.expectedFailures);
  const surprises = [...unexpectedFailures, ...unexpectedPasses];
  for (const { file, status, message = '' } of surprises) console.error(`Unexpectedly ${status}: ${file} ${message}`);
  return surprises.length > 0 ? undefined : results;
}

/** Without `names`, it runs every column but FormatJS's, which takes far longer than all the rest. */
export async function writeDocs(names: readonly string[]): Promise<boolean> {
  const columns =
    names.length > 0
      ? names.map((name) => oneOf('column', name, COLUMNS))
      : COLUMNS.filter((name) => name !== 'formatjs');
  const files = listFiles();
  const results = new Map<Column, Result[]>();
  for (const column of new Set(columns)) {
    console.error(`Running ${TITLES[column]}`);
    const own = await runColumn(column, files);
    if (own) results.set(column, own);
    else console.error(`The column of ${TITLES[column]} stays as it was`);
  }
  await writeBlocks(PAGE, { passes: formatPasses(files, results), 'expected-failures': formatExpectedFailures() });
  return columns.every((column) => results.has(column));
}
