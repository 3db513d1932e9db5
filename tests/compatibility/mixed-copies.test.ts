/**
 * Scripts of the releases in one realm with today's code. Each list-format.js is what its release wrote for `intl402
 * bundle --locales de --features ListFormat --force`, and packed.js for `--locales fr,nl-all --features ListFormat`.
 */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createRealm, readDataFile } from '../../packages/all/test/realms.ts';
import { inRoot } from '../../scripts/lib/paths.ts';

const runReleased = (realm, file) => realm.evaluate(readFileSync(inRoot('tests/compatibility/released', file), 'utf8'));
const listIn = (realm, locale) => realm.evaluate(`new Intl.ListFormat(${JSON.stringify(locale)}).format(['a', 'b'])`);

for (const release of ['4fc94c1', '3648cc3']) {
  const script = `${release}/list-format.js`;

  test(`a script of ${release} that came first takes today's data and settings`, async () => {
    const realm = createRealm();
    runReleased(realm, script);
    assert.deepEqual([listIn(realm, 'fr'), listIn(realm, undefined)], ['a und b', 'a und b']);
    realm.require('intl402/list-format/locale-data/fr');
    realm.require('intl402/list-format/locale-data/nl-all');
    const { loadLocale, setDataSource, setDefaultLocale } = realm.require('intl402/helpers');
    setDataSource(readDataFile);
    await loadLocale('it');
    assert.deepEqual(
      ['fr', 'nl-BE', 'it'].map((locale) => listIn(realm, locale)),
      ['a et b', 'a en b', 'a e b'],
    );
    setDefaultLocale('fr-u-hc-h23');
    assert.equal(listIn(realm, undefined), 'a et b');
    setDefaultLocale('it');
    assert.equal(listIn(realm, undefined), 'a e b');
    realm.require('intl402/list-format/locale-data/all');
    assert.equal(listIn(realm, 'cy'), 'a a(c) b');
  });

  test(`today's code that came first takes the data and settings of a script of ${release}`, async () => {
    const realm = createRealm();
    realm.require('intl402/list-format/polyfill-force');
    realm.require('intl402/helpers').setDefaultLocale('fr-u-nu-thai');
    assert.equal(listIn(realm, 'de'), 'a, b');
    runReleased(realm, script);
    realm.intl402.setDataSource(readDataFile);
    await realm.intl402.loadLocale('it');
    assert.deepEqual([listIn(realm, 'it'), listIn(realm, undefined)], ['a e b', 'a und b']);
    realm.intl402.setDefaultLocale('it');
    assert.equal(listIn(realm, undefined), 'a e b');
  });
}

test("the packs of 3648cc3 and today's serve either's code, in any order", () => {
  const steps = [
    (realm) => runReleased(realm, '3648cc3/packed.js'),
    (realm) => realm.require('intl402/list-format/locale-data/pt-all'),
    (realm) => realm.require('intl402/list-format/polyfill-force'),
  ];
  for (const order of ['012', '021', '102', '120', '201', '210']) {
    const realm = createRealm();
    for (const step of order) steps[step](realm);
    const older = realm.evaluate("new intl402.ListFormat('pt-PT').resolvedOptions().locale");
    assert.deepEqual(
      [listIn(realm, 'nl-BE'), listIn(realm, 'pt-PT'), older, realm.warnings],
      ['a en b', 'a e b', 'pt-PT', []],
    );
  }
});

test('what 3648cc3 has read synchronously stays when the source changes', () => {
  const realm = createRealm();
  runReleased(realm, '3648cc3/list-format.js');
  realm.intl402.setDataSource(readDataFile, { sync: true });
  assert.equal(listIn(realm, 'it'), 'a e b');
  realm.require('intl402/helpers').setDataSource(() => undefined);
  assert.equal(listIn(realm, 'it'), 'a e b');
});
