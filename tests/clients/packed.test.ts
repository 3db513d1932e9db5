import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { publint } from 'publint';
import { checkBundleCommand, checkFirstExample } from './installing.ts';
import { clientCommand, node, packedTarball, sharedProject } from './project.ts';

const project = sharedProject();
const installed = join(project, 'node_modules/intl402');

/** One of each kind, since the checker takes seconds for each and cannot list those of a pattern by itself. */
const ENTRY_POINTS = [
  '.',
  'polyfill.js',
  'number-format',
  'collator/should-polyfill',
  'format',
  'helpers',
  'all-data',
  'plural-rules/locale-data/all',
  'global',
  'locale-data/de-AT',
  'number-format/locale-data/pt-BR.js',
  'time-zones/Europe/Berlin',
];

describe('installed from `npm pack`', () => {
  test("it runs the README's first example", () => checkFirstExample(project));

  test('it runs `intl402 bundle`', () => checkBundleCommand(project));

  test('it brings no other package, and is at most 40 MB unpacked', (context) => {
    const packages = readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'));
    assert.deepEqual(packages, ['intl402']);
    const entries = readdirSync(installed, { recursive: true, encoding: 'utf8' });
    const files = entries.map((entry) => statSync(join(installed, entry))).filter((entry) => entry.isFile());
    const bytes = files.reduce((sum, { size }) => sum + size, 0);
    context.diagnostic(`${(bytes / 1e6).toFixed(1)} MB in ${files.length} files`);
    assert.ok(bytes <= 40e6);
  });

  test('it has its licence and the notices of its data', () => {
    assert.match(readFileSync(join(installed, 'LICENSE'), 'utf8'), /^MIT License/);
    assert.match(readFileSync(join(installed, 'NOTICE.md'), 'utf8'), /UNICODE LICENSE V3/);
  });

  // npm 11 warns of each of these, on every install from a tarball or a git URL.
  test('it has no script that runs at install', () => {
    const { scripts } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8')) as { scripts: object };
    const atInstall = ['preinstall', 'install', 'postinstall', 'prepare'].filter((name) => name in scripts);
    assert.deepEqual(atInstall, []);
  });

  test('publint finds nothing', async () => {
    assert.deepEqual((await publint({ pkgDir: installed, pack: false })).messages, []);
  });

  test('@arethetypeswrong/cli finds nothing', async () => {
    const command = clientCommand('@arethetypeswrong/cli/dist/index.js');
    const report = await node(project, command, packedTarball(), '--no-color', '--entrypoints', ...ENTRY_POINTS);
    assert.match(report, /No problems found/);
  });
});
