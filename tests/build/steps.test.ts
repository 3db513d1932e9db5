import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { inRoot } from '../../scripts/lib/paths.ts';
import { runStep } from '../../scripts/build/steps.ts';

test('a step runs again after a change to its code, to what it read or to what it wrote, and only then', async (context) => {
  const folder = `.cache/step-${process.pid}`;
  const write = (name: string, text: string) => writeFileSync(inRoot(folder, name), text);
  const log = context.mock.method(console, 'error', () => {});
  context.after(() => rmSync(inRoot(folder), { recursive: true }));
  mkdirSync(inRoot(folder, 'read/inner'), { recursive: true });
  write('read/inner/a', '1');
  write('first.ts', 'export default "x";');
  write(
    'step.ts',
    `import { readdirSync, readFileSync } from 'node:fs'; import first from './first.ts';
    const list = readdirSync('${folder}/read', { recursive: true });
    export const make = () => new Map([['${folder}/out', first + list.length + readFileSync('${folder}/read/inner/a')]]);`,
  );

  async function build(): Promise<string> {
    await runStep({ name: 'step', module: `${folder}/step.ts`, exported: 'make', stamp: `${folder}/stamp` });
    return /unchanged/.test(log.mock.calls.at(-1)!.arguments[0])
      ? 'skipped'
      : readFileSync(inRoot(folder, 'out'), 'utf8');
  }

  assert.deepEqual([await build(), await build()], ['x21', 'skipped']);
  const changes = [
    ['read/inner/a', '2', 'x22'],
    ['read/inner/b', '', 'x32'],
    ['first.ts', 'export default "y";', 'y32'],
    ['out', 'spoilt', 'y32'],
    ['unread', '', 'skipped'],
  ];
  for (const [file, text, expected] of changes) {
    write(file, text);
    assert.equal(await build(), expected, file);
  }
});
