/** The test262 table of docs/conformance.md. */
import { readFileSync } from 'node:fs';
import { bundleFormatJs } from '../bench/formatjs.ts';
import { oneOf } from '../scripts/lib/command-line.ts';
import { writeBlocks } from '../scripts/lib/generated-docs.ts';
import { inRoot } from '../scripts/lib/paths.ts';
import { formatTable } from '../scripts/lib/text-tables.ts';
import { HERMES_NAMES, REMOVE_INTL, requireEngine } from '../tests/engines/engines.ts';
import { count, folderOf, judge, type Result } from './results.ts';
import { commandTarget, namedTarget, runSuite } from './run.ts';
import { bundleForSuite, findNamedLocales } from './suite-bundle.ts';
import { listFiles } from './suite.ts';

const PAGE = 'docs/conformance.md';

/** These are run as a user's own engine is, by the name of their program. */
const BY_COMMAND = new Set(['jsc', 'mujs']);

const TITLES = {
  node26: 'Node 26',
  jsc: 'JavaScriptCore',
  quickjs: 'QuickJS',
  'hermes-next': "Today's Hermes",
  hermes: 'Hermes 0.12',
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
function readCell(table: string, row: string, column: Column): string {
  const rows = table.split('\n').map((line) => line.split('|').map((cell) => cell.trim()));
  const header = rows.find((cells) => cells[1] === 'Folder');
  return rows.find((cells) => cells[1] === row)?.[header?.indexOf(TITLES[column]) ?? -1] ?? '';
}

function formatPasses(files: readonly string[], measured: Column, results: readonly Result[]): string {
  const [, table] = readFileSync(inRoot(PAGE), 'utf8').split(/<!-- \/?passes -->/);
  const rows = listRows(files).map(([title, own]) => [
    title,
    own.length,
    ...COLUMNS.map((column) => (column === measured ? formatCell(own, results) : readCell(table, title, column))),
  ]);
  return formatTable([['Folder', 'Files', ...Object.values(TITLES)], ...rows]);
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

/** FormatJS's takes far longer than all the rest, and today's Hermes is there only if HERMES names it. */
function isRunByDefault(column: Column): boolean {
  return column === 'hermes-next' ? HERMES_NAMES.includes(column) : column !== 'formatjs';
}

/** Writes each column as soon as it is measured, so that a run which is cut short keeps what it has. */
export async function writeDocs(names: readonly string[]): Promise<boolean> {
  const columns =
    names.length > 0 ? names.map((name) => oneOf('column', name, COLUMNS)) : COLUMNS.filter(isRunByDefault);
  const files = listFiles();
  let isAllWritten = true;
  for (const column of new Set(columns)) {
    console.error(`Running ${TITLES[column]}`);
    const results = await runColumn(column, files);
    if (results) await writeBlocks(PAGE, { passes: formatPasses(files, column, results) });
    else console.error(`The column of ${TITLES[column]} stays as it was`);
    isAllWritten &&= results !== undefined;
  }
  return isAllWritten;
}
