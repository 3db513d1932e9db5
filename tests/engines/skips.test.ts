import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { execute, scratchPath, writeScratchFile } from '../../scripts/lib/processes.ts';
import { whyAbsent } from './engines.ts';
import { findSkips, NO_BUILD, reportSkips, tapReporterFlags, unlessRequested } from './skips.ts';

test("skips are found in the runner's report", async () => {
  const tests = `import { describe, test } from 'node:test';
    test('a', { skip: 'no duk' }); describe('b', { skip: 'no jsc' }, () => {}); test('c', () => {}); test.skip('d');`;
  const tapFile = scratchPath('skips.tap');
  const args = ['--test', ...tapReporterFlags('dot', tapFile), writeScratchFile('skips.mjs', tests)];
  await execute(process.execPath, args, { env: { ...process.env, NODE_TEST_CONTEXT: undefined } });
  assert.deepEqual(findSkips(readFileSync(tapFile, 'utf8')), ['no duk', 'no jsc', 'd']);
});

test('in CI, a skip fails if an install could have prevented it', (context) => {
  const log = context.mock.method(console, 'log', () => {});
  assert.equal(reportSkips([whyAbsent('duktape'), whyAbsent('duktape')], false), true);
  assert.match(log.mock.calls[1].arguments[0], /2 × Duktape is not available: put `duk` on the PATH/);
  assert.equal(reportSkips([whyAbsent('duktape')], true), false);
  assert.equal(reportSkips([`Node 6 is not available: ${NO_BUILD}`, unlessRequested('UNSET') as string], true), true);
});
