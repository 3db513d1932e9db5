/** The ESM and CommonJS builds: an entry for each subpath, and chunks for what entries share. */
import { posix } from 'node:path';
import { divideIntoChunks } from './chunks.ts';
import { bundleSource, compileProgram } from './compile.ts';
import { ALL_LOCALES, INSTALLED_DATA, moduleEntries } from './entries.ts';
import { toCommonJs, toEsm, type Module } from './module-text.ts';
import { cutProgram, type CutProgram, type SourceStatement } from './statements.ts';
import type { Files } from './steps.ts';

/** A module, by the indices of statements. */
interface Layout {
  readonly path: string;
  readonly own: readonly number[];
  readonly exports: Map<string, number>;
}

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

/** One module that exports everything, as "subpath name". */
function joinEntries(entries: readonly Entry[]): string {
  const lines = entries.map(({ subpath, source, names }) => {
    return `export { ${names.map((name) => `${name} as "${subpath} ${name}"`).join()} } from './${source}';`;
  });
  return lines.join('\n');
}

/** Code that runs when something is installed, loaded or constructed, and not to format a value. */
const SELDOM_RUN = /^packages\/core\/src\/(data|host|loading|locales|packs)\/|\/(feature|should-polyfill)\.ts$/;

/** A statement without a function in it runs once. */
function mayRunOften({ file, code }: SourceStatement): boolean {
  return !SELDOM_RUN.test(file) && code.includes('function');
}

function exportFrom({ exports }: Layout, index: number, name: string): number {
  exports.set(name, index);
  return [...exports.keys()].indexOf(name);
}

function link(layouts: readonly Layout[], statements: readonly SourceStatement[]): Module[] {
  const nameOf = (index: number): string => statements[index].declares!;
  // Importing adds to the exports of other modules, so it comes first.
  const imports = layouts.map((layout) => {
    const used = new Set([...layout.own.flatMap((index) => statements[index].mentions), ...layout.exports.values()]);
    return layouts.flatMap((other) => {
      const taken = other === layout ? [] : other.own.filter((index) => used.has(index));
      if (taken.length === 0) return [];
      const path = posix.relative(posix.dirname(layout.path), other.path).replace(/^(?!\.)/, './');
      return { path, names: new Map(taken.map((index) => [nameOf(index), exportFrom(other, index, nameOf(index))])) };
    });
  });
  return layouts.map(({ own, exports }, place) => ({
    imports: imports[place],
    body: own.map((index) => statements[index]),
    exports: [...exports].map(([name, index]) => [nameOf(index), name]),
    oftenUsed: new Set(
      own.flatMap((index) => (mayRunOften(statements[index]) ? statements[index].mentions.map(nameOf) : [])),
    ),
  }));
}

/** By path. What one entry alone reaches is in that entry's file, and the rest is in chunks. */
function arrangeModules(
  entries: readonly Entry[],
  { statements, exports }: CutProgram,
  joinsCore: boolean,
): Map<string, Module> {
  const exportsOf = ({ subpath, names }: Entry) =>
    new Map(names.map((name) => [name, exports.get(`${subpath} ${name}`)!]));
  const effectsOf = ({ source }: Entry): number[] =>
    statements.flatMap(({ file, declares }, index) => (file === source && !declares ? index : []));
  const chunks = divideIntoChunks(
    statements,
    entries.map((entry) => [...exportsOf(entry).values(), ...effectsOf(entry)]),
    joinsCore,
    [entries.findIndex(({ subpath }) => subpath === ALL_LOCALES)],
  );
  const ownChunks = entries.map((_, place) => chunks.find((chunk) => chunk.entries === 1n << BigInt(place)));
  const layouts: Layout[] = [
    ...chunks
      .filter((chunk) => !ownChunks.includes(chunk))
      .map(({ statements: own }, number) => {
        const path = `chunks/${number}-${posix.basename(statements[own[0]].file, '.ts')}.js`;
        return { path, own, exports: new Map() };
      }),
    ...entries.map((entry, place) => {
      return { path: `${entry.subpath}.js`, own: ownChunks[place]?.statements ?? [], exports: exportsOf(entry) };
    }),
  ];
  return new Map(link(layouts, statements).map((module, place) => [layouts[place].path, module]));
}

/** Only CommonJS can find its own folder in a way that bundlers leave alone, so Node's ESM entry borrows that. */
function connectInstalledData(files: Files): void {
  files.delete(`dist/esm/${INSTALLED_DATA}.js`);
  for (const entry of ['index', 'helpers']) {
    files.set(`dist/cjs/${entry}.js`, `${files.get(`dist/cjs/${entry}.js`)}require("./${INSTALLED_DATA}.js");\n`);
    files.set(`dist/esm/${entry}.node.js`, `import "../cjs/${INSTALLED_DATA}.js";\nexport * from "./${entry}.js";\n`);
  }
}

export async function buildModules(): Promise<Files> {
  // Bundlers for browsers and phones leave out the module that only Node can use.
  const manifest = { type: 'commonjs', browser: { [`./${INSTALLED_DATA}.js`]: false } };
  const files: Files = new Map([['dist/cjs/package.json', `${JSON.stringify(manifest)}\n`]]);
  const entries = await findEntries();
  const { body, exports } = await compileProgram(joinEntries(entries));
  const program = await cutProgram(body + exports);
  for (const [path, module] of arrangeModules(entries, program, false)) files.set(`dist/esm/${path}`, toEsm(module));
  for (const [path, module] of arrangeModules(entries, program, true))
    files.set(`dist/cjs/${path}`, toCommonJs(module, path.startsWith('chunks/')));
  connectInstalledData(files);
  return files;
}
