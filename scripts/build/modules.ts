/** The ESM and CommonJS builds. Rollup links an entry for each subpath, and chunks for what entries share. */
import { posix } from 'node:path';
import { rollup, type SourceDescription } from 'rollup';
import { inRoot } from '../lib/paths.ts';
import { createChunkPrinter, type ChunkPrinter } from './chunk-source.ts';
import { divideIntoChunks } from './chunks.ts';
import { bundleSource, compileProgram } from './compile.ts';
import { INSTALLED_DATA, moduleEntries } from './entries.ts';
import { cutProgram, type CutProgram } from './statements.ts';
import type { Files } from './steps.ts';

type Format = 'esm' | 'cjs';

interface Entry {
  readonly subpath: string;
  readonly source: string;
  readonly names: readonly string[];
}

async function findEntries(): Promise<Entry[]> {
  const entryPoints = moduleEntries();
  const { outputs } = (await bundleSource({ entryPoints, outdir: 'dist', splitting: true })).metafile;
  return Object.entries(entryPoints).map(([subpath, source]) => {
    return { subpath, source, names: outputs[`dist/${subpath}.js`].exports };
  });
}

/** A line of the one module that exports everything, as "subpath name". */
function exportEntry({ subpath, source, names }: Entry): string {
  return `export { ${names.map((name) => `${name} as "${subpath} ${name}"`).join()} } from './${source}';`;
}

/** Rollup's input, by id: a module for each entry, under its source's path, and one for each chunk. */
function writeModules(entries: readonly Entry[], program: CutProgram, print: ChunkPrinter, format: Format) {
  const { statements, exports } = program;
  const rootsOf = ({ subpath, source, names }: Entry): number[] => [
    ...names.map((name) => exports.get(`${subpath} ${name}`)!),
    ...statements.flatMap(({ file, declares }, index) => (file === source && !declares ? index : [])),
  ];
  const chunks = divideIntoChunks(statements, entries.map(rootsOf), format === 'cjs');
  const ids = chunks.map((chunk, place) => `${place}-${posix.basename(statements[chunk.at(-1)!].file, '.ts')}`);
  const idOf = new Map(chunks.flatMap((chunk, place) => chunk.map((index) => [index, ids[place]])));
  const modules = new Map<string, SourceDescription>();

  for (const entry of entries) {
    const lines = rootsOf(entry).map((index, place) => {
      const name = statements[index].declares;
      return `${name ? `export { ${name} as ${entry.names[place]} } from` : 'import'} '${idOf.get(index)}';`;
    });
    modules.set(entry.source, print(lines, []));
  }
  for (const [place, chunk] of chunks.entries()) {
    const body = chunk.map((index) => statements[index]);
    const head = [...new Set(body.flatMap(({ mentions }) => mentions))]
      .filter((index) => idOf.get(index) !== ids[place])
      .sort((first, second) => first - second)
      .map((index) => `import { ${statements[index].declares} } from '${idOf.get(index)}';`);
    modules.set(ids[place], print(head, body));
  }
  return modules;
}

/** No line is added or removed, so the source map still holds. */
function adjustCommonJs(code: string): string {
  // Metro's `inlineRequires` would move a bare call to each use, which is larger, slower and puts off a chunk's effects.
  const pinned = code.replace(/^(var \S+ = )(require\('.*'\));$/gm, '$1(0, $2);');
  // Assigning "toString" would throw where Object.prototype is frozen.
  return pinned.replace(/^exports\.(\w+) = (.*);$/gm, (line, name: string, value: string) =>
    name in Object.prototype ? `Object.defineProperty(exports, '${name}', { value: ${value} });` : line,
  );
}

/** Only CommonJS can find its own folder in a way that bundlers leave alone, so Node's ESM entries borrow that. */
const READ_INSTALLED_DATA = ['index.js', 'helpers.js'];
const FOOTER = `require('./${INSTALLED_DATA}.js');`;

async function link(entries: readonly Entry[], modules: ReadonlyMap<string, SourceDescription>, format: Format) {
  const bundle = await rollup({
    input: Object.fromEntries(entries.map(({ subpath, source }) => [subpath, source])),
    // The chunks hold only what is reached, and their code stays the very code that scripts have.
    treeshake: false,
    preserveEntrySignatures: 'strict',
    plugins: [{ name: 'chunks', resolveId: (id) => id, load: (id) => modules.get(id) }],
  });
  const { output } = await bundle.generate({
    format,
    dir: inRoot('dist', format),
    chunkFileNames: 'chunks/[name].js',
    hoistTransitiveImports: false,
    minifyInternalExports: true,
    footer: ({ fileName }) => (format === 'cjs' && READ_INSTALLED_DATA.includes(fileName) ? FOOTER : ''),
    sourcemap: 'hidden',
    sourcemapExcludeSources: true,
  });
  return output.filter((each) => each.type === 'chunk');
}

export async function buildModules(): Promise<Files> {
  // Bundlers for browsers and phones leave out the module that only Node can use.
  const manifest = { type: 'commonjs', browser: { [`./${INSTALLED_DATA}.js`]: false } };
  const files: Files = new Map([['dist/cjs/package.json', `${JSON.stringify(manifest)}\n`]]);
  const entries = await findEntries();
  const compiled = await compileProgram(entries.map(exportEntry).join('\n'));
  const [program, print] = [await cutProgram(compiled.code), createChunkPrinter(compiled.map)];
  for (const format of ['esm', 'cjs'] as const) {
    const modules = writeModules(entries, program, print, format);
    for (const { fileName, code, map } of await link(entries, modules, format)) {
      if (format === 'esm' && fileName === `${INSTALLED_DATA}.js`) continue;
      const file = `dist/${format}/${fileName}`;
      const comment = map?.sources.length ? `//# sourceMappingURL=${posix.basename(file)}.map\n` : '';
      files.set(file, (format === 'cjs' ? adjustCommonJs(code) : code) + comment);
      if (comment) files.set(`${file}.map`, map!.toString());
    }
  }
  for (const file of READ_INSTALLED_DATA) {
    const code = `import '../cjs/${INSTALLED_DATA}.js';\nexport * from './${file}';\n`;
    files.set(`dist/esm/${file.replace('.js', '.node.js')}`, code);
  }
  return files;
}
