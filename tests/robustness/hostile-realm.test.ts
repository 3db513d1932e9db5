/** Each case starts a fresh realm, so that the data is decoded and the plans are compiled under the condition. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createContext, runInContext, Script } from 'node:vm';
import { inRoot, ROOT } from '../../scripts/lib/paths.ts';
import { bundle } from '../engines/bundles.ts';
import { findEngine, REMOVE_INTL, whyAbsent } from '../engines/engines.ts';
import { SAMPLES_FILE } from './samples.ts';

const LOCALES = ['en', 'fa', 'ja', 'he', 'th'];
const BUNDLE = bundle({ locales: LOCALES.join(), force: true });
const FILES = [REMOVE_INTL, SAMPLES_FILE, inRoot('tests/robustness/hostile-realm.es5.js'), BUNDLE];
const SCRIPTS = FILES.map((filename) => new Script(readFileSync(filename, 'utf8'), { filename }));

const WORK = `function () { return ${LOCALES.map((locale) => `samples.runAll(Intl, '${locale}')`).join(' + ')}; }`;

function evaluate(expression: string, before = ''): string[] {
  const context = createContext();
  runInContext(before, context);
  for (const script of SCRIPTS) script.runInContext(context);
  return (runInContext(expression, context) as string).split('\n');
}

const expected = evaluate(`(${WORK})()`);

test('setters and getters on Object.prototype, for every property name in the code', () => {
  const code = readFileSync(BUNDLE, 'utf8');
  const names = new Set(code.match(/(?<=\.)[a-z]\w*/gi));
  assert.ok(names.has('minimumFractionDigits'));
  assert.deepEqual(evaluate(`hostileRealm.withTaintedProperties(${JSON.stringify([...names])}, ${WORK})`), expected);
});

test('setters and getters on the indices that arrays inherit', () => {
  const indices = Array.from({ length: 64 }, (_, index) => index);
  assert.deepEqual(evaluate(`hostileRealm.withTaintedProperties(${JSON.stringify(indices)}, ${WORK})`), expected);
});

test('replaced methods of Array.prototype', () => {
  const names =
    'concat every filter forEach indexOf join map pop push reduce reverse shift slice some sort splice unshift';
  assert.deepEqual(evaluate(`hostileRealm.withBrokenArrayMethods('${names}'.split(' '), ${WORK})`), expected);
});

test('a replaced Array[Symbol.species]', () => {
  const poison = `Object.defineProperty(Array, Symbol.species, { get() { throw new Error('The species was read'); } })`;
  assert.deepEqual(evaluate(`${poison}, (${WORK})()`), expected);
  // This is what a spread in an array is lowered to, and it reads the species.
  assert.doesNotMatch(readFileSync(BUNDLE, 'utf8'), /\]\.concat\(/);
});

test("RegExp's statics stay as they are, from before the package is loaded", () => {
  const statics = `(${WORK})(), [RegExp.input, RegExp.lastMatch, RegExp.$1].join('\\n')`;
  assert.deepEqual(evaluate(statics, `/b(c)/.exec('abcd')`), ['abcd', 'bc', 'c']);
});

test('built-ins that are frozen after the installation', () => {
  assert.deepEqual(evaluate(`hostileRealm.withFrozenBuiltIns(${WORK})`), expected);
});

test('built-ins that are frozen before the modules are loaded', () => {
  const program = `
    ${FILES.slice(0, 3)
      .map((file) => `require('vm').runInThisContext(require('fs').readFileSync(${JSON.stringify(file)}, 'utf8'));`)
      .join('\n')}
    hostileRealm.withFrozenBuiltIns(function () {
      var Intl = require('intl402');
      require('intl402/time-zones/all');
      ${LOCALES.map((locale) => `require('intl402/locale-data/${locale}');`).join('\n')}
      process.stdout.write((${WORK})());
    });`;
  const output = execFileSync(process.execPath, ['--eval', program], { cwd: ROOT, encoding: 'utf8' });
  assert.deepEqual(output.split('\n'), expected);
});

for (const name of ['hermes', 'quickjs', 'duktape', 'node010'] as const) {
  const engine = findEngine(name);
  test(`${name} gives the same with frozen built-ins`, { skip: !engine && whyAbsent(name) }, async () => {
    const text = await engine!.evaluate<string>(FILES, `hostileRealm.withFrozenBuiltIns(${WORK})`);
    assert.deepEqual(text.split('\n'), expected);
  });
}
