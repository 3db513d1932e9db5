/** The ESM and CommonJS builds: an entry for each subpath, and chunks for what entries share. */
import { relative } from 'node:path';
import { inRoot } from '../lib/paths.ts';
import { bundleSource, lowerWithoutHelpers } from './compile.ts';
import { INSTALLED_DATA, moduleEntries } from './entries.ts';
import type { Files } from './steps.ts';

type Binding = readonly [name: string, alias: string];

interface Module {
  readonly imports: readonly { readonly path: string; readonly bindings: readonly Binding[] }[];
  /** ES5. */
  readonly body: string;
  readonly exports: readonly Binding[];
}

// esbuild writes a chunk's imports and exports in these forms only, each at the start of a line.
const IMPORT = /^import (?:\{([^}]*)\} from )?"([^"]+)";$/gm;
const EXPORT = /^export \{([^}]*)\};$/m;

/** "a, b as c" gives [["a", "a"], ["b", "c"]]. */
function parseBindings(list = ''): Binding[] {
  const bindings = list.split(',').map((binding) => binding.trim().split(' as '));
  return bindings.filter(([name]) => name).map(([name, alias = name]) => [name, alias]);
}

/** Drops imports without bindings: a chunk matters only through its exports, as `sideEffects` tells bundlers. */
async function parseChunk(code: string): Promise<Module> {
  const imports = [...code.matchAll(IMPORT)].map(([, list, path]) => ({ path, bindings: parseBindings(list) }));
  return {
    imports: imports.filter(({ bindings }) => bindings.length > 0),
    body: await lowerWithoutHelpers(code.replace(IMPORT, '').replace(EXPORT, '')),
    exports: parseBindings(EXPORT.exec(code)?.[1]),
  };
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
  const chunks = await bundleSource({
    entryPoints: moduleEntries(),
    outdir: 'dist',
    chunkNames: 'chunks/[hash]',
    splitting: true,
  });
  const modules = await Promise.all(chunks.map((chunk) => parseChunk(chunk.text)));
  const files: Files = new Map([['dist/cjs/package.json', '{ "type": "commonjs" }\n']]);
  for (const [index, chunk] of chunks.entries()) {
    const name = relative(inRoot('dist'), chunk.path).replaceAll('\\', '/');
    files.set(`dist/esm/${name}`, toEsm(modules[index]));
    files.set(`dist/cjs/${name}`, toCommonJs(modules[index]));
  }
  connectInstalledData(files);
  return files;
}
