import assert from 'node:assert/strict';
import { copyFileSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { publint } from 'publint';
import { inRoot } from '../../scripts/lib/paths.ts';
import { checkBundleCommand, checkFirstExample } from './installing.ts';
import { clientCommand, copyApp, node, packedTarball, sharedProject } from './project.ts';

const project = sharedProject();
const installed = join(project, 'node_modules/intl402');

/** One of each kind, since the checker takes seconds for each and cannot list those of a pattern by itself. */
const ENTRY_POINTS = [
  '.',
  'polyfill.js',
  'number-format',
  'collator/should-polyfill',
  'format',
  'locale-data/de-AT',
  'number-format/locale-data/pt-BR.js',
  'time-zones/Europe/Berlin',
];

describe('installed from `npm pack`', () => {
  test("it runs the README's first example", () => checkFirstExample(project));

  test('it runs `intl402 bundle`', () => checkBundleCommand(project));

  test('it brings no other package, and is at most 60 MB unpacked', (context) => {
    const packages = readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'));
    assert.deepEqual(packages, ['intl402']);
    const entries = readdirSync(installed, { recursive: true, encoding: 'utf8' });
    const files = entries.map((entry) => statSync(join(installed, entry))).filter((entry) => entry.isFile());
    const bytes = files.reduce((sum, { size }) => sum + size, 0);
    context.diagnostic(`${(bytes / 1e6).toFixed(1)} MB in ${files.length} files`);
    assert.ok(bytes <= 60e6);
  });

  test('it has its licence and the notices of its data', () => {
    assert.match(readFileSync(join(installed, 'LICENSE'), 'utf8'), /^MIT License/);
    assert.match(readFileSync(join(installed, 'NOTICE.md'), 'utf8'), /UNICODE LICENSE V3/);
  });

  test('publint finds nothing', async () => {
    assert.deepEqual((await publint({ pkgDir: installed, pack: false })).messages, []);
  });

  test('@arethetypeswrong/cli finds nothing', async () => {
    const command = clientCommand('@arethetypeswrong/cli/dist/index.js');
    const report = await node(project, command, packedTarball(), '--no-color', '--entrypoints', ...ENTRY_POINTS);
    assert.match(report, /No problems found/);
  });

  test('a strict TypeScript app compiles, as ESM and as CommonJS, with the ES5 library alone', async () => {
    const app = copyApp('types', 'types');
    copyFileSync(join(app, 'app.mts'), join(app, 'app.cts'));
    const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--lib', 'es5', '--noUncheckedSideEffectImports'];
    await node(app, inRoot('node_modules/typescript/bin/tsc'), ...flags, 'app.mts', 'app.cts');
  });
});
