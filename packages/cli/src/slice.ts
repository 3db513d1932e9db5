/** `intl402 slice`: data files to host, and loaders that let a bundler find them. */
import { join } from 'node:path';
import { sliceName, type Slice } from '../../core/src/data/slice.ts';
import type { Flags } from './arguments.ts';
import type { Installation } from './installation.ts';
import { writeAtomically } from './output.ts';
import { select } from './selection.ts';
import { dataParts, formatSizes } from './sizes.ts';
import { createSliceReader, listSlices } from './slices.ts';

const DECLARATION = 'declare function load(path: string): unknown;';

function pathOf({ kind, id }: Slice): string {
  return `${sliceName(kind, id)}.json`;
}

/** A `DataReader` that names each file literally, which is what bundlers follow. */
function printLoader(slices: readonly Slice[], head: string, importer: string): string {
  const cases = slices.map(pathOf).map((path) => `    case '${path}': return ${importer}('./${path}');\n`);
  const comment = '// Written by `intl402 slice`. Pass this function to setDataSource.\n';
  return `${comment}${head} function load(path) {\n  switch (path) {\n${cases.join('')}  }\n};\n`;
}

/** A server can offer each zone by itself at no cost. A bundler would include them all twice. */
function listSingleZones(dataFolder: string, slices: readonly Slice[]): Slice[] {
  if (!slices.some(({ kind, id }) => kind === 'time-zones' && id === 'all')) return [];
  const ids = listSlices(dataFolder, 'time-zones').filter((id) => id !== 'all');
  return createSliceReader(dataFolder).withNeeds(ids.map((id) => sliceName('time-zones', id)));
}

/** Writes the folder, and returns the report of its sizes. */
export function slice(installation: Installation, { lists, out }: Flags): string {
  const { slices } = select(installation.dataFolder, lists);
  const hosted = [...slices, ...listSingleZones(installation.dataFolder, slices)];
  const texts = hosted.map((each) => JSON.stringify(each));
  const files = new Map([
    ...hosted.map((each, index) => [pathOf(each), texts[index]] as const),
    ['loader.cjs', printLoader(slices, 'module.exports =', 'require')],
    ['loader.d.cts', `${DECLARATION}\nexport = load;\n`],
    ['loader.mjs', printLoader(slices, 'export default', 'import')],
    ['loader.d.mts', `${DECLARATION}\nexport default load;\n`],
    ['NOTICE.md', installation.readText('NOTICE.md')],
  ]);
  for (const [path, text] of files) writeAtomically(join(out, path), text);
  const sizes = formatSizes([...dataParts(hosted, texts), { label: 'total', text: texts.join('') }]);
  return `${sizes}\nWrote ${hosted.length} data files and their loaders to ${out}`;
}
