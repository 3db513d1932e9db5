/**
 * The modules that users import for data, such as `intl402/locale-data/de-AT`. Each registers a slice with
 * all that it needs. They are CommonJS alone, which ESM can import, to halve the number of files.
 * They lie apart from the code, and those for all services outside any folder, because publint opens at once all
 * the files of the export patterns whose folders are equally large, and would run out of file descriptors.
 */
import { createSliceReader, listKinds, listSlices, type SliceReader } from '../../packages/cli/src/slices.ts';
import { OPT_IN_KINDS, sliceName } from '../../packages/core/src/data/slice.ts';
import { findAliases, listIndexedLocales } from '../lib/locales.ts';
import { inRoot } from '../lib/paths.ts';
import { addPackModules, printRequire } from './pack-modules.ts';
import type { Files } from './steps.ts';

const DATA = inRoot('data');

function addModule(files: Files, reader: SliceReader, path: string, names: string[]): void {
  const file = `dist/data/${path}.js`;
  const requireOf = (target: string): string => printRequire(file, target);
  const slices = reader.withNeeds(names).map((slice) => requireOf(`data/${sliceName(slice.kind, slice.id)}.json`));
  files.set(file, `${requireOf('dist/cjs/register.js')}.registerSlices([${slices.join(',')}]);\n`);
}

/** Every importable locale tag, with the id of its slices. */
function importableLocales(): Map<string, string> {
  const aliases = findAliases();
  const resolve = (tag: string): string => (aliases.has(tag) ? resolve(aliases.get(tag)!) : tag);
  return new Map(['und', ...listIndexedLocales()].map((tag) => [tag, resolve(tag)]));
}

export function buildDataModules(): Files {
  const files: Files = new Map([
    ['dist/data/package.json', '{ "type": "commonjs" }\n'],
    ['dist/data/none.js', '// This service has all its data in its code.\n'],
    ['dist/data/types.d.ts', 'export {};\n'],
    ['dist/data/types.d.mts', 'export {};\n'],
  ]);
  const reader = createSliceReader(DATA);
  const kinds = listKinds(DATA);
  const services = kinds.filter((kind) => !OPT_IN_KINDS.includes(kind));
  for (const [tag, id] of importableLocales()) {
    const names = services.map((kind) => sliceName(kind, id));
    addModule(files, reader, `locale-${tag}`, names);
    for (const kind of services) addModule(files, reader, `${kind}/${tag}`, [sliceName(kind, id)]);
  }
  for (const kind of kinds.filter((name) => OPT_IN_KINDS.includes(name))) {
    const names = listSlices(DATA, kind).map((id) => sliceName(kind, id));
    for (const name of names) addModule(files, reader, name, [name]);
    const all = sliceName(kind, 'all');
    if (!names.includes(all)) addModule(files, reader, all, names);
  }
  addPackModules(files, reader, services);
  return files;
}
