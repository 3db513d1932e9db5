/** The loaders: `DataReader`s that name each file literally, which is what bundlers follow. */
import { sliceName, type Slice } from '../../../core/src/data/slice.ts';
import { LOCALE_FILES, MANIFEST, type Manifest } from '../../../core/src/loading/manifest.ts';

/** The loaders of every release begin with one of these two. */
export const SIGNATURE = '// Written by `intl402 slice`';
export const DECLARATION = 'declare function load(path: string): unknown;';

function printCases(names: readonly string[], importer: string): string {
  return [MANIFEST, ...names]
    .map((name) => `    case '${name}.json': return ${importer}('./${name}.json');`)
    .join('\n');
}

/** The app holds every file, so it gets each slice once, and a locale's file is put together from them. */
function printCommonJs(slices: readonly Slice[], { kinds }: Manifest): string {
  const names = slices.map(({ kind, id }) => sliceName(kind, id));
  return `function load(path) {
  switch (path) {
${printCases(names, 'require')}
  }
  return path.indexOf('${LOCALE_FILES}/') === 0 ? gather(path.slice(${LOCALE_FILES.length}, -5)) : undefined;
}

function gather(ending) {
  var names = ${JSON.stringify(kinds)}.map(function (kind) { return kind + ending; });
  var file;
  for (var index = 0; index < names.length; index++) {
    var slice = !(file && file[names[index]]) && load(names[index] + '.json');
    if (!slice) continue;
    file = file || {};
    file[names[index]] = slice;
    names = names.concat(slice.needs);
  }
  return file;
}

module.exports = load;
`;
}

/** Each import is a chunk and a request, so there is one for a locale, and its slices are taken from that. */
function printModule({ kinds, locales, optIns }: Manifest): string {
  const names = [...Object.keys(locales).map((id) => sliceName(LOCALE_FILES, id)), ...optIns];
  return `export default function load(path) {
  switch (path) {
${printCases(names, 'import')}
  }
  const [kind, rest] = path.split('/');
  const file = ${JSON.stringify(kinds)}.includes(kind) ? load('${LOCALE_FILES}/' + rest) : undefined;
  return file && file.then((module) => module.default[path.slice(0, -5)]);
}
`;
}

/** The texts by their paths. */
export function printLoaders(slices: readonly Slice[], manifest: Manifest): [path: string, text: string][] {
  const comment = `${SIGNATURE}, version ${manifest.version}. Pass this function to setDataSource.\n`;
  return [
    ['loader.cjs', comment + printCommonJs(slices, manifest)],
    ['loader.d.cts', `${DECLARATION}\nexport = load;\n`],
    ['loader.mjs', comment + printModule(manifest)],
    ['loader.d.mts', `${DECLARATION}\nexport default load;\n`],
  ];
}
