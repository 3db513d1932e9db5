/** Type declarations, once beside each of the two module builds. */
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { inRoot, ROOT } from '../lib/paths.ts';
import { scratchPath } from '../lib/processes.ts';
import { publicEntries } from './entries.ts';
import type { Files } from './steps.ts';
import { withProject } from './typescript.ts';

function emitDeclarations(): Files {
  // Only the compiler's command can emit, and only its API tells what it reads.
  withProject(inRoot('packages/tsconfig.json'), ({ program }) => program.getSourceFileNames());
  const folder = scratchPath('types');
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', folder];
  const args = [inRoot('node_modules/typescript/bin/tsc'), '-p', 'packages', '--rootDir', '.', ...flags];
  execFileSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' });
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.d.ts'));
  return new Map(names.map((name) => [name.replaceAll('\\', '/'), readFileSync(join(folder, name), 'utf8')]));
}

/**
 * `intl402/global`. Its declarations are written by hand, outside the compiled source, whose `lib` they would widen.
 * ESM and CommonJS share one copy, since a global can be declared only once.
 */
function buildGlobalTypes(): Files {
  const folder = inRoot('packages/all/global');
  const files: Files = new Map([['dist/cjs/global.js', '"use strict";\n']]);
  for (const name of readdirSync(folder)) {
    const text = readFileSync(join(folder, name), 'utf8');
    files.set(`dist/cjs/${name}`, text.replace("'../src/index.ts'", "'./index.js'"));
  }
  return files;
}

export function buildTypes(): Files {
  const declarations = emitDeclarations();
  const shipped: Files = new Map();

  function ship(source: string): void {
    const name = source.replace(/\.ts$/, '.d.ts');
    if (shipped.has(`types/${name}`)) return;
    const text = declarations.get(name)!;
    const relativeImport = /(["'])(\.[^"']*)\.ts\1/g;
    shipped.set(`types/${name}`, text.replace(relativeImport, '$1$2.js$1'));
    for (const [, , path] of text.matchAll(relativeImport)) ship(posix.join(posix.dirname(source), `${path}.ts`));
  }

  for (const [subpath, source] of Object.entries(publicEntries())) {
    ship(source);
    const target = posix.relative(posix.dirname(subpath), `types/${source.replace(/\.ts$/, '.js')}`);
    shipped.set(`${subpath}.d.ts`, `export * from '${target.startsWith('.') ? '' : './'}${target}';\n`);
  }
  const copies = ['esm', 'cjs'].flatMap((format) =>
    [...shipped].map(([name, text]) => [`dist/${format}/${name}`, text] as const),
  );
  return new Map([...copies, ...buildGlobalTypes()]);
}
