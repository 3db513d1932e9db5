/** `loadLocale` with a folder that `intl402 slice` wrote. */
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import type { DataReader } from 'intl402';
import { inRoot } from '../../../scripts/lib/paths.ts';
import { createPolyfilledRealm, readerOf, sliceFolder, type Realm } from './realms.ts';

const folder = sliceFolder({ locales: 'de,en-AT,zh-HK,th,hi-Latn', 'time-zones': 'none', calendars: 'hebrew' });

function withSource(read: DataReader, locales = 'none'): Realm {
  const realm = createPolyfilledRealm({ locales, 'time-zones': 'none' });
  realm.intl402.setDataSource(read);
  return realm;
}

const SERVICES =
  'Collator DateTimeFormat DisplayNames DurationFormat ListFormat NumberFormat PluralRules RelativeTimeFormat';

test('a locale with its parents and all services takes three requests at most, and each finds its file', async () => {
  for (const tag of ['de', 'en-AT', 'zh-HK', 'th', 'hi-Latn']) {
    const paths: string[] = [];
    const { intl402 } = withSource(readerOf(folder, paths));
    await Promise.all([intl402.loadLocale(tag), intl402.loadLocale(tag)]);
    await intl402.loadLocale(tag);
    assert.ok(paths.length <= 3 && paths.every((path) => existsSync(join(folder, path))), paths.join());
    assert.deepEqual(
      SERVICES.split(' ').filter((service) => !intl402.isSupported(service, tag)),
      [],
    );
  }
});

test('it takes the nearest locale that the folder or the app has, without asking for others', async () => {
  const paths: string[] = [];
  const { loadLocale } = withSource(readerOf(folder, paths), 'fr').intl402;
  assert.equal(await loadLocale('de-AT'), 'de');
  assert.equal(await loadLocale(['sv', 'fr_CA', 'th']), 'fr');
  assert.equal(await loadLocale('de-u-ca-coptic'), 'de');
  assert.deepEqual(paths, ['intl402-manifest.json', 'locale-data/de.json']);
  await assert.rejects(loadLocale('sv'), { message: /"sv": The data was not sliced with that locale/, isAbsent: true });
});

test('it goes by the folder, not by the services whose code is there', async () => {
  const small = sliceFolder({ locales: 'pl', features: 'PluralRules' });
  for (const source of [readerOf(small), createRequire(import.meta.url)(join(small, 'loader.cjs')) as DataReader]) {
    const realm = withSource(source);
    assert.equal(await realm.intl402.loadLocale('pl-PL'), 'pl-PL');
    assert.equal(realm.evaluate("new Intl.PluralRules('pl').select(22)"), 'few');
  }
  const realm = createPolyfilledRealm({ locales: 'none', features: 'PluralRules' });
  realm.intl402.setDataSource(readerOf(folder));
  await realm.intl402.loadLocale('de-u-ca-hebrew');
  realm.runBundle({ locales: 'none', 'time-zones': 'none' });
  assert.equal(
    realm.evaluate("new Date(0).toLocaleDateString('de-u-ca-hebrew', { month: 'long', timeZone: 'UTC' })"),
    'Tevet',
  );
});

test('a language with plural rules alone is taken from a list by what was sliced, whatever code is there', async () => {
  for (const [sliced, expected] of [
    ['PluralRules', 'guw'],
    ['PluralRules,ListFormat', 'de'],
  ]) {
    const read = readerOf(sliceFolder({ locales: 'guw,de', features: sliced }));
    for (const realm of [withSource(read), createPolyfilledRealm({ locales: 'none', features: 'PluralRules' })]) {
      realm.intl402.setDataSource(read);
      assert.equal(await realm.intl402.loadLocale(['guw', 'de']), expected);
    }
  }
});

test('a damaged locale file is named, registers nothing, and can be tried again', async () => {
  const read = readerOf(folder);
  for (const damage of [(text: string) => text.slice(0, -9), () => '{}', () => read('locale-data/de.json')]) {
    let isDamaged = true;
    const { intl402 } = withSource((path) =>
      isDamaged && path === 'locale-data/en.json' ? damage(read(path)!) : read(path),
    );
    await assert.rejects(intl402.loadLocale('en-AT'), /cannot load locale-data\/en\.json/);
    assert.equal(intl402.isSupported('ListFormat', 'en-AT'), false);
    isDamaged = false;
    assert.equal(await intl402.loadLocale('en-AT'), 'en-AT');
  }
});

test('an older folder loads however its server refuses the manifest', async () => {
  const read = readerOf(inRoot('tests/compatibility/format-1'));
  const refusals = [
    () => '<!doctype html>',
    () => new Response('', { status: 403 }),
    () => Promise.reject(new Error('No')),
  ];
  for (const refuse of refusals) {
    assert.equal(await withSource((path) => read(path) ?? refuse()).intl402.loadLocale('de-AT'), 'de-AT');
  }
});
