import assert from 'node:assert/strict';
import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { copyApp, node } from './project.ts';
import { checkTypes, COMPILERS } from './typescript.ts';

/** Each of these changes TypeScript's `Intl`. The ones between them do not. */
const LIBRARIES = ['es2020', 'es2021', 'es2022', 'es2023', 'esnext'];

const app = copyApp('types', 'types');
const modules = readdirSync(app).filter((name) => name.endsWith('.mts'));
assert.notDeepEqual(modules, []);
for (const file of modules) copyFileSync(join(app, file), join(app, file.replace('.mts', '.cts')));

const asBothModules = (...names: string[]): string[] => names.flatMap((name) => [`${name}.mts`, `${name}.cts`]);

for (const [version, compiler] of Object.entries(COMPILERS)) {
  describe(version, () => {
    const check = (lib: string, ...args: string[]): Promise<void> => checkTypes(compiler, app, '--lib', lib, ...args);
    const asNode = ['--module', 'nodenext'];

    test('an app compiles with the ES5 library alone', () => check('es5', ...asNode, ...asBothModules('app')));

    for (const lib of LIBRARIES) {
      const fitting = lib === 'esnext' ? asBothModules('fit', 'fit-latest') : asBothModules('fit');
      test(`the types fit those of lib ${lib}`, () => check(lib, ...asNode, ...fitting));
      test(`intl402/global adds to lib ${lib}`, () => check(lib, ...asNode, ...asBothModules('global', 'fit-latest')));
    }

    test('both hold for a bundler, with exactOptionalPropertyTypes', async () => {
      const flags = ['--module', 'preserve', '--exactOptionalPropertyTypes'];
      await check('esnext', ...flags, 'fit.mts', 'fit-latest.mts');
      await check('esnext', ...flags, 'global.mts');
    });
  });
}

test('intl402/global is found by a resolver that reads no `exports`', () => {
  const flags = ['--lib', 'es2020', '--module', 'commonjs', '--moduleResolution', 'node10'];
  return checkTypes(COMPILERS['TypeScript 5.9'], app, ...flags, 'global.cts');
});

test('intl402/global is empty at run time', async () => {
  const code = `const count = () => Reflect.ownKeys(globalThis).length + Reflect.ownKeys(Intl).length;
    const before = count();
    import('intl402/global').then(() => console.log(count() - before, require('intl402/global')));`;
  assert.equal(await node(app, '-e', code), '0 {}\n');
});
