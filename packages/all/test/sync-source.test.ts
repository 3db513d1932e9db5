import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import type { DataReader } from 'intl402';
import { inRoot } from '../../../scripts/lib/paths.ts';
import { createPolyfilledRealm, readDataFile, readerOf, sliceFolder, type Realm } from './realms.ts';

const folder = sliceFolder({ locales: 'en,de-AT,th', calendars: 'hebrew', collations: 'phonebk', dictionaries: 'th' });

/** A realm without Promise, and without any locale. */
function withSource(read: DataReader, globals?: object): Realm {
  const realm = createPolyfilledRealm({ locales: 'none', 'time-zones': 'none' }, globals);
  realm.evaluate('delete Promise');
  realm.intl402.setDataSource(read, { sync: true });
  return realm;
}

test('a constructor reads what it lacks, once, and nothing else', () => {
  const paths: string[] = [];
  const realm = withSource(readerOf(folder, paths));
  assert.deepEqual(paths, []);
  for (const tag of ['de-AT', 'de-AT', 'de-DE'])
    assert.equal(realm.evaluate(`new Intl.ListFormat('${tag}').format(['a', 'b'])`), 'a und b');
  assert.deepEqual([paths, realm.warnings], [['list-format/de-AT.json', 'list-format/de.json'], []]);
});

test('every kind of data comes from text, from bytes and from loader.cjs', () => {
  const read = readerOf(folder);
  const asBytes: DataReader = (path) => (read(path) ? Buffer.from(read(path)!) : null);
  for (const source of [read, asBytes, createRequire(import.meta.url)(join(folder, 'loader.cjs')) as DataReader]) {
    const realm = withSource(source);
    const results = realm.evaluate(`[
      new Date(0).toLocaleString('de-AT', { month: 'long', hour: 'numeric', timeZone: 'Europe/Vienna' }),
      new Date(0).toLocaleDateString('de', { dateStyle: 'long', calendar: 'hebrew', timeZone: 'UTC' }),
      'ä'.localeCompare('ad', 'de-u-co-phonebk'),
      new Intl.Segmenter('th', { granularity: 'word' }).segment('ภาษาไทย').containing(0).segment,
      Intl.NumberFormat.supportedLocalesOf(['th', 'fr', 'en-US']).join(),
      Intl.supportedValuesOf('collation').join(),
      intl402.isSupported('DateTimeFormat', 'th') && !intl402.isSupported('DateTimeFormat', 'de-CH'),
    ]`);
    assert.deepEqual(results, ['Jänner um 01 Uhr', '23. Tevet 5730 AM', 1, 'ภาษา', 'th,en-US', 'phonebk', true]);
    assert.deepEqual(realm.warnings, []);
  }
});

test("the default locale is the device's, else English", () => {
  const defaultOf = (language: string): unknown =>
    withSource(readerOf(folder), { navigator: { language } }).evaluate(
      'new Intl.NumberFormat().resolvedOptions().locale',
    );
  assert.deepEqual(['de-AT', 'fr', ''].map(defaultOf), ['de-AT', 'en', 'en']);
});

test('an absent file falls back, is reported, and is asked for once until the source changes', () => {
  const paths: string[] = [];
  const realm = withSource(readerOf(folder, paths));
  for (const tag of ['de-CH', 'de-CH-u-nu-latn', 'de-CH-1996', 'de-XY'])
    assert.equal(realm.evaluate(`(1234).toLocaleString('${tag}')`), '1.234');
  assert.deepEqual(paths, ['number-format/de-CH.json', 'number-format/de.json', 'plural-rules/de.json']);
  assert.match(realm.warnings.join(), /^[^,]*"de-CH"/);
  realm.intl402.setDataSource(readerOf(inRoot('data')), { sync: true });
  assert.equal(realm.evaluate("(1234).toLocaleString('de-CH')"), "1'234");
  realm.intl402.setDataSource(() => assert.fail('It is not synchronous'));
  assert.deepEqual(realm.evaluate("Intl.NumberFormat.supportedLocalesOf(['de-CH', 'fr'])"), ['de-CH']);
});

test('a source that throws ENOENT has no such file', () => {
  const realm = withSource((path) => readDataFile(path.replace('/fr', '/nothing')));
  assert.deepEqual(realm.evaluate("Intl.ListFormat.supportedLocalesOf(['fr', 'de'])"), ['de']);
});

test('a damaged file is an error that names it, and nothing of its load is kept', () => {
  const damages: [damage: (text: string) => unknown, message: RegExp][] = [
    [(text) => text.slice(0, 100), /JSON/],
    [() => '', /JSON/],
    [(text) => Buffer.from(text, 'utf16le'), /./],
    [(text) => text.replace('"format":1', '"format":2'), /has format 2/],
    [(text) => Promise.resolve(text), /must not give a promise/],
    [() => assert.fail('The disk is gone'), /The disk is gone/],
  ];
  for (const [damage, message] of damages) {
    const realm = withSource((path) =>
      path === 'number-format/de.json' ? damage(readDataFile(path)) : readDataFile(path),
    );
    const format = (): unknown => realm.evaluate("(1.5).toLocaleString('de-AT')");
    assert.throws(format, /cannot load number-format\/de\.json/);
    assert.throws(format, message);
    realm.intl402.setDataSource(() => undefined, { sync: true });
    assert.deepEqual(realm.evaluate("Intl.NumberFormat.supportedLocalesOf(['de-AT'])"), []);
  }
});

test('a URL cannot be synchronous', () => {
  const { setDataSource } = withSource(readDataFile).intl402;
  assert.throws(() => setDataSource('/intl', { sync: true }), /takes a function or a folder on Node/);
});
