/** The project's own lint configuration, over a small tree with one breach of each kind. */
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { inRoot } from '../lib/paths.ts';
import { execute, scratchPath } from '../lib/processes.ts';

const uses = (path: string) => `import { a } from '${path}';\nexport const b = a;\n`;

const FILES = {
  'packages/core/exposed.json': '["es5/exposed.ts"]',
  'packages/core/src/es5/exposed.ts': 'export const a = 1;\n',
  'packages/core/src/es5/private.ts': 'export const a = 1;\n',
  'packages/core/src/data/fine.ts': uses('../es5/private.ts'),
  'packages/core/src/es5/upwards.ts': uses('../data/fine.ts'),
  'packages/locale/exposed.json': '["fine.ts"]',
  'packages/locale/src/fine.ts': uses('../../core/src/es5/exposed.ts'),
  'packages/locale/src/reaches-in.ts': uses('../../core/src/es5/private.ts'),
  'packages/decimal/src/upwards.ts': "export * from '../../locale/src/fine.ts';\n",
  'packages/plural-rules/src/sideways.ts': uses('../../locale/src/fine.ts'),
  'packages/unplaced/src/index.ts': uses('../../core/src/es5/exposed.ts'),
  'packages/collator/src/x.ts': "import type { Y } from './y.ts';\nexport type X = Y[];\n",
  'packages/collator/src/y.ts': "import type { X } from './x.ts';\nexport type Y = { x: X };\n",
  'scripts/upwards.ts': uses('../test262/main.ts'),
};

test('the linter rejects an import against the order, one past the exposed surface, and a circle of types', async () => {
  const root = scratchPath('tree');
  cpSync(inRoot('scripts/lint'), join(root, 'scripts/lint'), { recursive: true, filter: (f) => !f.endsWith('.ts') });
  // The rules that need the type checker have no part in this.
  const config = readFileSync(inRoot('.oxlintrc.json'), 'utf8').replace('"typeAware": true', '"typeAware": false');
  for (const [path, text] of Object.entries({ ...FILES, '.oxlintrc.json': config })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  const linter = inRoot('node_modules/oxlint/bin/oxlint');
  const { status, stdout } = await execute(process.execPath, [linter, '--format=json'], { cwd: root });
  const problems = JSON.parse(stdout).diagnostics.map(({ filename, code }) => `${filename} ${code}`);
  assert.equal(status, 1);
  assert.deepEqual(problems.sort(), [
    'packages/collator/src/x.ts import(no-cycle)',
    'packages/collator/src/y.ts import(no-cycle)',
    'packages/core/src/es5/upwards.ts boundaries(order)',
    'packages/decimal/src/upwards.ts boundaries(order)',
    'packages/locale/src/reaches-in.ts boundaries(surface)',
    'packages/plural-rules/src/sideways.ts boundaries(order)',
    'packages/unplaced/src/index.ts boundaries(order)',
    'scripts/upwards.ts boundaries(order)',
  ]);
});

test('no source folder has more than 22 files directly in it', () => {
  const crowded = (folder: string): string[] => {
    const entries = readdirSync(inRoot(folder), { withFileTypes: true }).filter(({ name }) => name !== 'node_modules');
    const inside = entries.filter((entry) => entry.isDirectory()).flatMap(({ name }) => crowded(`${folder}/${name}`));
    return entries.filter((entry) => entry.isFile()).length > 22 ? [folder, ...inside] : inside;
  };
  assert.deepEqual(['packages', 'scripts', 'tests', 'bench', 'test262'].flatMap(crowded), []);
});
