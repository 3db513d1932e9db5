import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../../../scripts/lib/paths.ts';
import { scratchPath, writeScratchFile } from '../../../scripts/lib/processes.ts';
import { createPolyfilledRealm, createRealm, readerOf, sliceFolder, type Realm } from '../../all/test/realms.ts';
import { readDefinitionFile } from '../src/defining/definition-file.ts';
import { openInstallation } from '../src/installation.ts';
import { run } from '../src/run.ts';
import { UsageError } from '../src/usage-error.ts';

const MONTHS = Array.from({ length: 12 }, (_, index) => `é|;^^${index + 1}`);

/** In an order that `defineLocale` takes. */
const DEFINITIONS = {
  de: { months: { long: MONTHS }, symbols: { decimal: '·', group: '|' }, dateStyles: { short: 'y/M/d' } },
  en: { timeStyles: { short: 'HH.mm' }, currencySymbols: { USD: '₿' }, plurals: { two: 'n = 2' } },
  'en-US': { dayPeriods: { pm: 'late' }, symbols: { minusSign: '−' } },
  'zh-Hans': { weekdays: { long: MONTHS.slice(5) } },
  mi: { plurals: { one: 'n = 2' } },
  it: { parent: 'fr' },
  crh: { parent: 'tr', months: { long: MONTHS } },
  'crh-UA': { symbols: { group: '_' } },
  'es-FR': { parent: 'en-US', ordinals: {} },
};
const LISTED = 'crh de-AT de-CH de-LU en-GB en-CA en-PR zh-Hans-SG'.split(' ');
const TAGS = [...Object.keys(DEFINITIONS), ...LISTED, 'de-DE', 'zh-CN', 'zh', 'tr'];

const define = writeScratchFile(
  'definitions.json',
  JSON.stringify(Object.fromEntries(Object.entries(DEFINITIONS).reverse())),
);
const flags = { locales: LISTED.join(), 'time-zones': 'none', define };

const show = (realm: Realm, tag: string): unknown =>
  realm.evaluate(`((tag) => [
    ...['full', 'short'].map((style) => new Date(16e11).toLocaleString(tag, { dateStyle: style, timeStyle: 'short', timeZone: 'UTC' })),
    new Date(16e11).toLocaleString(tag, { hour: 'numeric', hour12: true, timeZone: 'UTC' }),
    ...['EUR', 'USD'].map((currency) => (-12345.6).toLocaleString(tag, { style: 'currency', currency })),
    new Intl.RelativeTimeFormat(tag).format(12345.5, 'day'),
    new Intl.DurationFormat(tag, { style: 'long' }).format({ days: 2, hours: 12345 }),
    new Intl.ListFormat(tag).format(['a', 'b']),
    ...['cardinal', 'ordinal'].map((type) => new Intl.PluralRules(tag, { type }).select(2)),
    new Intl.NumberFormat(tag).resolvedOptions().locale,
  ])('${tag}')`);

const inCode = createRealm();
for (const name of ['polyfill-force', 'all-data']) inCode.require(`intl402/${name}`);
for (const [tag, definition] of Object.entries(DEFINITIONS))
  inCode.require('intl402/define-locale').defineLocale(tag, definition);

test('a script has the definitions, their locales and defineLocale, and its first locale is the default', () => {
  const realm = createPolyfilledRealm(flags);
  for (const tag of TAGS) assert.deepEqual(show(realm, tag), show(inCode, tag), tag);
  assert.equal(
    realm.evaluate("new Date(16e11).toLocaleString(undefined, { month: 'long', timeZone: 'UTC' })"),
    MONTHS[8],
  );
  assert.equal(typeof realm.intl402.defineLocale, 'function');
  const ofAll = createPolyfilledRealm({ locales: 'all', features: 'PluralRules', define });
  assert.deepEqual(
    ofAll.evaluate("[new Intl.PluralRules().resolvedOptions().locale, new Intl.PluralRules('en-AU').select(2)]"),
    ['en', 'two'],
  );
});

test("a folder has them with no code, however it is read, and they win over the host's Intl", async () => {
  const folder = sliceFolder(flags);
  const sources = [readerOf(folder), createRequire(import.meta.url)(join(folder, 'loader.cjs'))];
  for (const [index, sync] of [false, true, false].entries()) {
    const realm = createRealm();
    realm.require('intl402/polyfill');
    const { loadLocale, setDataSource, isSupported } = realm.require('intl402/helpers');
    setDataSource(sources[index >> 1], { sync });
    for (const tag of index === 0 ? TAGS : TAGS.toReversed()) {
      if (!sync) await loadLocale(tag);
      assert.deepEqual(show(realm, tag), show(inCode, tag), `${tag} ${index}`);
    }
    assert.ok(isSupported('Collator', 'crh-TR'));
    assert.deepEqual(realm.warnings, []);
  }
});

test('the file is taken as editors save it', () => {
  const text = '{ // Ours\r\n"de": /* "a" */ { "symbols": { "group": "é//,}", }, },\r\n}\r\n';
  for (const bytes of [
    Buffer.from(`\ufeff${text}`),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.from(text, 'utf16le').swap16(),
  ]) {
    const path = scratchPath('definitions.json');
    writeFileSync(path, bytes);
    assert.deepEqual(readDefinitionFile(path).entries, [['de', { symbols: { group: 'é//,}' } }]]);
  }
});

test('a fault in the file is named, and nothing is written', () => {
  const faults: [text: string, message: RegExp][] = [
    ['', /Expected an object of definitions/],
    ['[]', /Expected an object of definitions/],
    ['{\n"de": {}\n"fr": {} }', /not valid JSON.*line 3/],
    ['{ "de": {},\n"de": {} }', /Line 2 repeats the key "de"/],
    ['{\n"de": { "symbols": { "group": "é" } } }', /Line 2 is in another encoding/],
    ['{ "months": {} }', /Cannot define "months": parent is missing/],
    ['{ "de": { "months": { "long": [] } } }', /Cannot define "de": months.long has 0 names/],
    ['{ "qaa": { "parent": "qab" }, "qab": { "parent": "qaa" } }', /cycle: qaa > qab > qaa/],
    ['{ "de": { "parent": "fr" } }', /cannot hold de-AT beside another parent for de/],
  ];
  for (const [text, message] of faults) {
    const [path, out] = [scratchPath('definitions.json'), scratchPath('data')];
    writeFileSync(path, text, 'latin1');
    const isExpected = (error: Error): boolean => (assert.match(error.message, message), error instanceof UsageError);
    assert.throws(
      () => run(openInstallation(ROOT), ['slice', '--locales', 'de-AT', '--define', path, '-o', out]),
      isExpected,
    );
    assert.ok(!existsSync(out));
  }
});
