import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { publint } from 'publint';
import { checkBundleCommand, checkFirstExample } from './installing.ts';
import { clientCommand, createProject, node, PACKAGE_MANAGERS, packedTarball, sharedProject } from './project.ts';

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
    const onDisk = files.reduce((sum, { blocks }) => sum + blocks * 512, 0);
    context.diagnostic(
      `${(bytes / 1e6).toFixed(1)} MB in ${files.length} files, ${Math.round(onDisk / 1e6)} MB on disk`,
    );
    assert.ok(bytes <= 40e6);
  });

  test('it has its licence and the notices of its data', () => {
    assert.match(readFileSync(join(installed, 'LICENSE'), 'utf8'), /^MIT License/);
    assert.match(readFileSync(join(installed, 'NOTICE.md'), 'utf8'), /UNICODE LICENSE V3/);
  });

  // Yarn 1 builds a package from git only if it has `prepare`. No package manager runs that for a packed one.
  test('its only script for an install is the one that builds a clone', () => {
    const { scripts } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8')) as { scripts: object };
    const atInstall = ['preinstall', 'install', 'postinstall', 'prepare'].filter((name) => name in scripts);
    assert.deepEqual(atInstall, ['prepare']);
  });

  test('every link of its README leads to a file that it has, and to a heading of that file', () => {
    const read = (file: string): string => readFileSync(join(installed, file || 'README.md'), 'utf8');
    const toAnchor = (heading: string): string =>
      heading
        .toLowerCase()
        .replace(/^#+ |[^\p{L}\d _-]/gu, '')
        .replaceAll(' ', '-');
    const links = [...read('').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)];
    assert.notEqual(links.length, 0);
    const broken = links.filter(
      ([, file, anchor]) =>
        !existsSync(join(installed, file)) ||
        (anchor &&
          !read(file)
            .match(/^#+ .*/gm)!
            .map(toAnchor)
            .includes(anchor)),
    );
    assert.deepEqual(
      broken.map(([link]) => link),
      [],
    );
  });

  test('it has every file that its source maps lead to', () => {
    const maps = readdirSync(installed, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.map'));
    const sources = maps.flatMap((map) =>
      JSON.parse(readFileSync(join(installed, map), 'utf8')).sources.map((source: string) =>
        join(installed, map, '..', source),
      ),
    );
    assert.notEqual(sources.length, 0);
    assert.deepEqual(
      sources.filter((source) => !existsSync(source)),
      [],
    );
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

for (const manager of PACKAGE_MANAGERS.filter((name) => name !== 'npm')) {
  test(`installed from that tarball by ${manager}, it runs the README's first example`, async () => {
    await checkFirstExample(await createProject(packedTarball(), manager));
  });
}
