/** The ESM and CommonJS builds. */
import { lowerToEs5, splitIntoChunks } from './compile.ts';
import { moduleEntries } from './entries.ts';
import type { Files } from './steps.ts';

export async function buildModules(): Promise<Files> {
  const files: Files = new Map([['dist/cjs/package.json', '{ "type": "commonjs" }\n']]);
  for (const [name, code] of await splitIntoChunks(moduleEntries())) {
    files.set(`dist/esm/${name}`, await lowerToEs5(code, { type: 'es6' }));
    files.set(`dist/cjs/${name}`, await lowerToEs5(code, { type: 'commonjs', importInterop: 'node' }));
  }
  return files;
}
