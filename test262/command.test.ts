import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { inRoot, ROOT } from '../scripts/lib/paths.ts';
import { execute, scratchPath, writeScratchFile } from '../scripts/lib/processes.ts';
import { isSetUp } from './checkout.ts';
import type { Result } from './results.ts';
import { commandTarget, runSuite } from './run.ts';

const skip = !isSetUp() && 'test262 is not set up';

/** It has no `print`, and runs a file as a module. */
const NODE = `"${process.execPath}"`;

/** Only the second of these constructs a ListFormat. */
const FILES = ['Intl/builtin.js', 'ListFormat/prototype/format/en-us-default.js', 'PluralRules/length.js'];

async function run(command: string, script: string): Promise<Result[]> {
  return runSuite(commandTarget(command), FILES, [writeScratchFile('script.js', script)], 2);
}

function assertSecondFailsAlone(results: readonly Result[], message: RegExp): void {
  assert.deepEqual(
    results.map(({ status }) => status),
    ['passed', 'failed', 'passed'],
  );
  assert.match(results[1].message!, message);
}

function runMain(...args: string[]): ReturnType<typeof execute> {
  return execute(process.execPath, ['--import=tsx', inRoot('test262/main.ts'), ...args], { cwd: ROOT });
}

test('a crash fails one file', { skip }, async () => {
  assertSecondFailsAlone(await run(NODE, 'Intl.ListFormat = function () { process.exit(3); };'), /exit code 3/);
});

test('a hang fails one file', { skip }, async () => {
  assertSecondFailsAlone(await run(NODE, 'Intl.ListFormat = function () { for (;;); };'), /timed out after 2 s/);
});

test('a file that stops the engine before any test has run fails alone', { skip }, async () => {
  const shell = `const source = require('fs').readFileSync(process.argv[2], 'utf8');
    if (source.includes('new Intl.ListFormat')) process.exit(4);
    require('vm').runInThisContext(source);`;
  assertSecondFailsAlone(await run(`${NODE} "${writeScratchFile('shell.cjs', shell)}"`, ''), /exit code 4/);
});

test('an engine needs no eval, and a strict script stays strict', { skip }, async () => {
  const script = '"use strict"; Intl.ListFormat = function () { undeclared = 1; };';
  assertSecondFailsAlone(await run(`${NODE} --disallow-code-generation-from-strings`, script), /undeclared/);
});

test('a script that does not load fails every file, with its error', { skip }, async () => {
  const results = await run(NODE, 'console.error("Out of " + "order"); process.exit(1);');
  assert.equal(results.filter(({ status, message }) => status === 'failed' && /Out of order/.test(message!)).length, 3);
});

test('a command that runs no script is refused', { skip }, async () => {
  await assert.rejects(run(`${NODE} --version`, ''), /did not run a short ES5 script/);
});

test("a prelude sees the engine's Intl, and --json has every file", { skip }, async () => {
  const json = scratchPath('results.json');
  const prelude = writeScratchFile(
    'prelude.js',
    'var kept = Intl.PluralRules; delete Intl.PluralRules; delete Intl.ListFormat;',
  );
  const script = writeScratchFile('script.js', 'Object.defineProperty(Intl, "PluralRules", { value: kept });');
  const flags = ['--command', NODE, '--prelude', prelude, '--script', script, '--json', json];
  const { status } = await runMain(...flags, ...FILES, 'Collator/proto-from-ctor-realm.js');
  const [notRun, ...others] = JSON.parse(readFileSync(json, 'utf8')) as Result[];
  assert.equal(status, 1);
  assert.equal(notRun.status, 'not run');
  assert.deepEqual(others[0], { file: FILES[0], status: 'passed', message: '' });
  assertSecondFailsAlone(others, /TypeError/);
});
