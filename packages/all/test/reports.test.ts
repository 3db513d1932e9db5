/** What a report names, and what its handler can do about it. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ROOT } from '../../../scripts/lib/paths.ts';
import { execute, outputOf } from '../../../scripts/lib/processes.ts';
import { createPolyfilledRealm } from './realms.ts';

async function run(body: string) {
  const code = `(async () => { ${body} })().then((value) => console.log(JSON.stringify(value)))`;
  return JSON.parse(outputOf('node', await execute(process.execPath, ['-e', code], { cwd: ROOT })));
}

test('an app with few services is told the import of the one that lacks data', async () => {
  const body = `const paths = [];
    require('intl402/helpers').onMissingData((report) => paths.push(report.importPath));
    new (require('intl402/plural-rules').PluralRules)('fr');
    new (require('intl402').PluralRules)('pl');
    return paths;`;
  assert.deepEqual(await run(body), ['intl402/plural-rules/locale-data/fr', 'intl402/locale-data/pl']);
});

for (const entry of ['polyfill', 'polyfill-force']) {
  test(`what a handler loads serves the very call that lacked it, after ${entry}`, async () => {
    const body = `delete Intl.NumberFormat; delete Intl.Collator; delete Intl.DateTimeFormat; require('intl402/${entry}');
      require('intl402/helpers').onMissingData((report) => require(report.importPath));
      const month = { calendar: 'hebrew', month: 'long', timeZone: 'UTC' };
      const use = () => [(0.5).toLocaleString('fr'), 'ö'.localeCompare('z', 'sv'), new Date(0).toLocaleDateString('de', month)];
      return [use(), use()];`;
    assert.deepEqual(await run(body), Array(2).fill(['0,5', 1, 'Tevet']));
  });
}

test("the device's locale is reported when it is needed and not loaded", () => {
  const realm = createPolyfilledRealm({ locales: 'en,de' }, { navigator: { language: 'en-GB' } });
  realm.evaluate("(1).toLocaleString('de')");
  assert.deepEqual(realm.warnings, []);
  realm.evaluate('(1).toLocaleString(), new Date().toLocaleString()');
  assert.equal(realm.warnings.length, 1);
  assert.match(realm.warnings[0], /intl402\/locale-data\/en-GB/);
});

test('isSupported says the same of the ESM and the CommonJS constructor', async () => {
  const body = `const esm = await import('intl402'), cjs = require('intl402'); require('intl402/locale-data/de');
    return [esm, cjs].flatMap(({ NumberFormat }) => ['de', 'de-AT'].map((tag) => esm.isSupported(NumberFormat, tag)));`;
  assert.deepEqual(await run(body), [true, false, true, false]);
});
