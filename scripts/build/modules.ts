/** The ESM and CommonJS builds: an entry for each subpath, and chunks for what entries share. */
import { posix } from 'node:path';
import { divideIntoChunks } from './chunks.ts';
import { bundleSource, compileProgram } from './compile.ts';
import { INSTALLED_DATA, moduleEntries } from './entries.ts';
import { cutProgram, type SourceStatement } from './statements.ts';
import type { Files } from './steps.ts';

type Binding = readonly [name: string, alias: string];

interface Module {
  readonly imports: readonly { readonly path: string; readonly bindings: readonly Binding[] }[];
  /** ES5. */
  readonly body: string;
  readonly exports: readonly Binding[];
}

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

/** An app's minifier shortens variables but not the exports of CommonJS, so chunks export under "a", "b" and so on. */
function shortName(number: number): string {
  const letter = String.fromCharCode(0x61 + (number % 26));
  return number < 26 ? letter : letter + Math.floor(number / 26);
}

function exportFrom({ exports }: Layout, index: number): string {
  const name = [...exports].find(([, exported]) => exported === index)?.[0] ?? shortName(exports.size);
  exports.set(name, index);
  return name;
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
      return { path, bindings: taken.map((index): Binding => [exportFrom(other, index), nameOf(index)]) };
    });
  });
  const print = ({ code, isVariable }: SourceStatement): string => (isVariable ? `var ${code};\n` : `${code}\n`);
  return layouts.map(({ own, exports }, place) => ({
    imports: imports[place],
    body: own.map((index) => print(statements[index])).join(''),
    exports: [...exports].map(([name, index]) => [nameOf(index), name]),
  }));
}

/** By path. What one entry alone reaches is in that entry's file, and the rest is in chunks. */
async function compileModules(): Promise<Map<string, Module>> {
  const entries = await findEntries();
  const compiled = await compileProgram(joinEntries(entries));
  const { statements, exports } = await cutProgram(compiled.body + compiled.exports);
  const exportsOf = ({ subpath, names }: Entry) =>
    new Map(names.map((name) => [name, exports.get(`${subpath} ${name}`)!]));
  const effectsOf = ({ source }: Entry): number[] =>
    statements.flatMap(({ file, declares }, index) => (file === source && !declares ? index : []));
  const chunks = divideIntoChunks(
    statements,
    entries.map((entry) => [...exportsOf(entry).values(), ...effectsOf(entry)]),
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

function toEsm({ imports, body, exports }: Module): string {
  const list = (bindings: readonly Binding[]): string =>
    bindings.map(([name, alias]) => (name === alias ? name : `${name} as ${alias}`)).join(', ');
  const head = imports.map(({ path, bindings }) => `import { ${list(bindings)} } from "${path}";\n`);
  return `${head.join('')}${body}export { ${list(exports)} };\n`;
}

/** Imports are copied into variables, which engines without a JIT read much faster than getters. */
function toCommonJs({ imports, body, exports }: Module): string {
  const head = imports.map(({ path, bindings }, index) => {
    const copies = bindings.map(([name, alias]) => `${alias} = $${index}.${name}`);
    return `var $${index} = require("${path}"), ${copies.join(', ')};\n`;
  });
  // Assigning "toString" would throw where Object.prototype is frozen.
  const tail = exports.map(([name, alias]) =>
    alias in Object.prototype
      ? `Object.defineProperty(exports, "${alias}", { value: ${name} });\n`
      : `exports.${alias} = ${name};\n`,
  );
  return `"use strict";\n${head.join('')}${body}${tail.join('')}`;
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
  const files: Files = new Map([['dist/cjs/package.json', '{ "type": "commonjs" }\n']]);
  for (const [path, module] of await compileModules()) {
    files.set(`dist/esm/${path}`, toEsm(module));
    files.set(`dist/cjs/${path}`, toCommonJs(module));
  }
  connectInstalledData(files);
  return files;
}
