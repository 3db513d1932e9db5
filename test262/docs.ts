/** The test262 tables of docs/conformance.md. */
import { bundleFormatJs } from '../bench/formatjs.ts';
import { writeBlocks } from '../scripts/lib/generated-docs.ts';
import { formatTable, type Row } from '../scripts/lib/text-tables.ts';
import { REMOVE_INTL, requireEngine } from '../tests/engines/engines.ts';
import { count, folderOf, judge, readExpectedFailures, readExpectedGroups, type Result } from './results.ts';
import { namedTarget, runSuite, type TargetName } from './run.ts';
import { bundleForSuite, findNamedLocales } from './suite-bundle.ts';
import { listFiles } from './suite.ts';

const ENGINES = ['node26', 'quickjs', 'hermes', 'duktape'] as const;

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

function formatPasses(files: readonly string[], columns: ReadonlyMap<string, readonly Result[]>): string {
  function toRow(title: string, belongs: (file: string) => boolean): Row {
    const cells = [...columns.values()].map((results) => {
      const own = results.filter((result) => belongs(result.file));
      const notRun = count(own, 'not run');
      return `${count(own, 'passed')}${notRun > 0 ? ` (${notRun})` : ''}`;
    });
    return [title, files.filter(belongs).length, ...cells];
  }
  const services = [...new Set(files.map(groupOf))].filter((group) => ![METHODS, SHARED, 'Temporal'].includes(group));
  return formatTable([
    ['Folder', 'Files', ...columns.keys()],
    ...[...services, SHARED, METHODS].map((group) => toRow(group, (file) => groupOf(file) === group)),
    toRow('**All of these**', (file) => groupOf(file) !== 'Temporal'),
    toRow('Temporal `toLocaleString`', (file) => groupOf(file) === 'Temporal'),
  ]);
}

function formatExpectedFailures(): string {
  const rows = ENGINES.flatMap((name) => {
    const { title } = requireEngine(name);
    return readExpectedGroups(name).map(({ reason, files }) => [title, reason, files.length]);
  });
  return formatTable([['Engine', 'Why', 'Files'], ...rows], 2);
}

/** Writes nothing if an engine's results are not the expected ones. FormatJS takes far longer than all the rest. */
export async function writeDocs(withFormatJs: boolean): Promise<boolean> {
  const files = listFiles();
  const columns = new Map<string, Result[]>();

  async function addColumn(title: string, target: TargetName, script?: string): Promise<Result[]> {
    console.error(`Running ${title}`);
    columns.set(title, await runSuite(namedTarget(target), files, script ? [REMOVE_INTL, script] : []));
    return columns.get(title)!;
  }

  for (const name of ENGINES) {
    const results = await addColumn(requireEngine(name).title, name, bundleForSuite());
    const { unexpectedFailures, unexpectedPasses } = judge(results, readExpectedFailures(name));
    const surprises = [...unexpectedFailures, ...unexpectedPasses];
    for (const { file, status, message = '' } of surprises) console.error(`Unexpectedly ${status}: ${file} ${message}`);
    if (surprises.length > 0) return false;
  }
  await addColumn('Native Node 26', 'node26');
  if (withFormatJs)
    await addColumn('FormatJS on Node 26', 'batched', await bundleFormatJs('node26', findNamedLocales()));
  const blocks = { passes: formatPasses(files, columns), 'expected-failures': formatExpectedFailures() };
  await writeBlocks('docs/conformance.md', blocks);
  return true;
}
