import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { writeScratchFile } from '../scripts/lib/processes.ts';
import { findEngine, HERMES_NAMES, whyAbsent } from '../tests/engines/engines.ts';
import { FILLER } from './in-engine/timing.ts';
import { prepareRunner } from './turns.ts';

const SCRIPT = `print(0);
for (var turn = 0; turn < 2; turn++) {
  print(' '.repeat(${FILLER.length}));
  print(Date.now());
}`;

for (const name of ['node26', 'quickjs', ...HERMES_NAMES]) {
  const engine = findEngine(name);
  test(`a process of ${name} stands still between its turns`, { skip: !engine && whyAbsent(name) }, async (context) => {
    const runner = (await prepareRunner(engine, [writeScratchFile('turns.js', SCRIPT)]))();
    context.after(() => runner.stop());
    await runner.takeTurn();
    for (let turn = 0; turn < 2; turn++) {
      await setTimeout(100);
      const askedAt = Date.now();
      assert.ok((await runner.takeTurn()) >= askedAt);
    }
    await assert.rejects(runner.takeTurn(), /ended before its turn/);
  });
}
