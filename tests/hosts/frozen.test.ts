/** Hosts whose built-ins cannot be changed. Each case has a process of its own. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ROOT } from '../../scripts/lib/paths.ts';
import { execute, outputOf } from '../../scripts/lib/processes.ts';
import { bundle } from '../engines/bundles.ts';

const START = `const warnings = [], host = {}, methods = () => [(0).toLocaleString, [].toLocaleString, new Date().toLocaleString];
  if (!Object.isFrozen(console)) console.warn = (message) => warnings.push(message);
  for (const name of Object.getOwnPropertyNames(Intl)) host[name] = Intl[name];
  const replaced = () => Object.getOwnPropertyNames(Intl).filter((name) => Intl[name] !== host[name]);`;

async function run(code: string, flags: string[] = []) {
  const program = `${START} ${code.replace(/;([^;]*)$/, '; const result = $1')}; console.log(JSON.stringify([result, warnings]))`;
  return JSON.parse(outputOf('node', await execute(process.execPath, [...flags, '-e', program], { cwd: ROOT })));
}

function assertOneReport(warnings: string[], name: string) {
  assert.equal(warnings.length, 1, warnings.join('\n'));
  assert.match(warnings[0], new RegExp(`cannot install .*${name}.*frozen.*Import the polyfill and its data before`));
}

const EXPORTED = "new (require('intl402').NumberFormat)('de').format(0.5)";
const IMPORTS = "require('intl402/polyfill-force'); require('intl402/polyfill'); require('intl402/locale-data/de')";

test('under --frozen-intrinsics nothing is half installed, and the exports work', async () => {
  const code = `const before = methods(); ${IMPORTS}; require('intl402/format/install');
    [replaced(), methods().every((method, index) => method === before[index]), ${EXPORTED}]`;
  // Node freezes its console too.
  const collect = "require('intl402/helpers').onMissingData((report) => warnings.push(report.message));";
  const [result, warnings] = await run(collect + code, ['--frozen-intrinsics']);
  assert.deepEqual(result, [[], true, '0,5']);
  assertOneReport(warnings, 'NumberFormat');
});

test('after lockdown, the services without methods on built-ins are installed', async () => {
  const code = `require('ses'); lockdown({ consoleTaming: 'unsafe', errorTaming: 'unsafe', reporting: 'none' }); ${IMPORTS};
    [replaced().includes('NumberFormat'), new Intl.DurationFormat('de').format({ days: 2 }), ${EXPORTED}]`;
  const [result, warnings] = await run(code);
  assert.deepEqual(result, [false, '2 Tg.', '0,5']);
  assertOneReport(warnings, 'DateTimeFormat');
});

test('with a frozen Intl, the methods are left alone too', async () => {
  const code = `Object.freeze(Intl); const before = methods(); ${IMPORTS};
    methods().every((method, index) => method === before[index])`;
  const [result, warnings] = await run(code);
  assert.equal(result, true);
  assertOneReport(warnings, 'Collator');
});

test('one frozen prototype keeps out only the service that needs it', async () => {
  const code = `Object.freeze(Array.prototype); const before = methods(); ${IMPORTS};
    [methods().map((method, index) => method === before[index]), Intl.NumberFormat === host.NumberFormat]`;
  const [result, warnings] = await run(code);
  assert.deepEqual(result, [[true, true, false], true]);
  assertOneReport(warnings, 'NumberFormat');
});

test('data that would replace a kept service, imported after the freeze, gives one report', async () => {
  const code = `const claims = Intl.ListFormat.supportedLocalesOf;
    Intl.ListFormat.supportedLocalesOf = (tags) => claims(tags).filter((tag) => tag !== 'cy' && tag !== 'ne');
    require('intl402/polyfill'); Object.freeze(Intl); require('intl402/locale-data/cy'); require('intl402/locale-data/ne');
    Intl.ListFormat === host.ListFormat`;
  const [result, warnings] = await run(code);
  assert.equal(result, true);
  assertOneReport(warnings, 'ListFormat');
});

test('a script runs where the global object is frozen', async () => {
  const script = JSON.stringify(bundle({ locales: 'de', features: 'ListFormat' }));
  const code = `const text = require('fs').readFileSync(${script}, 'utf8'), evaluate = eval;
    delete globalThis.Intl; Object.preventExtensions(globalThis); evaluate(text); typeof Intl`;
  const [result, warnings] = await run(code);
  assert.equal(result, 'undefined');
  assertOneReport(warnings, 'ListFormat');
});
