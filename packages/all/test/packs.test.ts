/** `intl402/all-data`, `…/locale-data/all`, `…/locale-data/en-all`, and the script of all locales. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { findAliases } from '../../../scripts/lib/locales.ts';
import { inRoot, ROOT } from '../../../scripts/lib/paths.ts';
import { execute, outputOf } from '../../../scripts/lib/processes.ts';
import { bundle } from '../../../tests/engines/bundles.ts';
import { findEngine, REMOVE_INTL, whyAbsent } from '../../../tests/engines/engines.ts';
import { listKinds, listSlices } from '../../cli/src/slices.ts';
import type { Registry } from '../../core/src/data/registry.ts';
import { OPT_IN_KINDS, type Slice } from '../../core/src/data/slice.ts';
import { createPolyfilledRealm, createRealm, readDataFile, type Realm } from './realms.ts';

const DATA = inRoot('data');
const EVERYTHING = { locales: 'all', calendars: 'all', collations: 'all' };
const NO_DATA = { locales: 'none', 'time-zones': 'none' };
const REGISTRY = "globalThis[Symbol.for('__intl402_registry_1')]";

function realmWith(...imports: string[]): Realm {
  const realm = createPolyfilledRealm(NO_DATA);
  for (const name of imports) realm.require(`intl402/${name}`);
  return realm;
}

test('all-data has every slice as its file has it', async () => {
  await import('intl402/all-data');
  const { state } = Reflect.get(globalThis, Symbol.for('__intl402_registry_1')) as Registry;
  const { unpack } = state.supply as { unpack(name: string): Slice };
  const kinds = listKinds(DATA).filter((kind) => kind !== 'dictionaries' && kind !== 'time-zones');
  const names = [...kinds.flatMap((kind) => listSlices(DATA, kind).map((id) => `${kind}/${id}`)), 'time-zones/all'];
  for (const name of names) {
    const slice = unpack(name);
    assert.deepEqual(
      { ...slice, data: { ...slice.data } },
      { ...JSON.parse(readDataFile(`${name}.json`)), needs: [] },
      name,
    );
  }
});

test('the pack of plural rules, which does not list its locales, has those that the files have', () => {
  const fromFiles = realmWith();
  fromFiles.intl402.setDataSource(readDataFile, { sync: true });
  const tags = [...listSlices(DATA, 'plural-rules'), ...findAliases().keys(), 'tlh', 'de-XY'];
  const results = `${JSON.stringify(tags)}.map((tag) =>
    [Intl.PluralRules.supportedLocalesOf(tag), new Intl.PluralRules(tag).resolvedOptions(), new Intl.PluralRules(tag).select(0)])`;
  assert.deepEqual(realmWith('plural-rules/locale-data/all').evaluate(results), fromFiles.evaluate(results));
});

test('only what a formatter needs is unpacked, and asking what is there unpacks nothing', () => {
  const realm = realmWith('all-data');
  realm.evaluate(`var unpacked = new Set(), supply = ${REGISTRY}.state.supply, unpack = supply.unpack;
    void (supply.unpack = (name) => (unpack(name) && unpacked.add(name), unpack(name)))`);
  const unpackedIn = (each: Realm): unknown => each.evaluate('[...unpacked].sort()');
  assert.deepEqual(realm.evaluate("Intl.NumberFormat.supportedLocalesOf(['zh-TW', 'tlh', 'cy'])"), ['zh-TW', 'cy']);
  assert.equal(realm.evaluate("Intl.supportedValuesOf('collation').indexOf('zhuyin') > 0"), true);
  assert.deepEqual(unpackedIn(realm), []);
  assert.equal(realm.evaluate("new Intl.ListFormat('de-AT').format(['a', 'b'])"), 'a und b');
  assert.deepEqual([unpackedIn(realm), realm.warnings], [['list-format/de', 'list-format/de-AT'], []]);
});

test('a slice is let go once many others have been used, and comes back the same', () => {
  const realm = realmWith('date-time-format/locale-data/all');
  realm.evaluate(`var unpack = ${REGISTRY}.state.supply.unpack, first = unpack('date-time-format/de');`);
  assert.equal(realm.evaluate("unpack('date-time-format/de') === first"), true);
  realm.evaluate(
    `${JSON.stringify(listSlices(DATA, 'date-time-format'))}.forEach((id) => unpack('date-time-format/' + id))`,
  );
  assert.equal(realm.evaluate("unpack('date-time-format/de') === first"), false);
  const { data } = JSON.parse(readDataFile('date-time-format/de.json')) as Slice;
  assert.deepEqual(realm.evaluate("[first.data, unpack('date-time-format/de').data]"), [data, data]);
});

test('of several packs with one slice the newest release wins, else the first, whenever they come', () => {
  const realm = realmWith();
  const { addPack } = realm.require(
    inRoot('dist/cjs/unpacker.js'),
  ) as typeof import('../../core/src/packs/unpacker.ts');
  const winners = ['2030a', '2029z', '2030b', '2030b'].map((release, index) => {
    addPack('time-zones', ' all ', () => ({ release, zones: String(index) }));
    return realm.evaluate(`${REGISTRY}.state.supply.unpack('time-zones/all').data.zones`);
  });
  assert.deepEqual(winners, ['0', '0', '2', '2']);
});

test("the default locale is the device's, else English", () => {
  for (const [language, expected] of [
    ['de-CH', 'de-CH'],
    ['tlh', 'en'],
    ['', 'en'],
  ]) {
    const realm = createPolyfilledRealm(NO_DATA, { navigator: { language } });
    realm.require('intl402/locale-data/all');
    const defaults = realm.evaluate(
      '[Intl.NumberFormat, Intl.Segmenter].map((Service) => new Service().resolvedOptions().locale)',
    );
    assert.deepEqual(defaults, [expected, expected]);
  }
});

test("a service's pack brings what its locales need, and a language's pack no other language", () => {
  const services = listKinds(DATA).filter((kind) => !OPT_IN_KINDS.includes(kind));
  for (const [name, tags] of Object.entries({
    all: ['th', 'fa-AF', 'zh-Hant-HK'],
    'zh-all': ['zh-Hant-HK'],
    'hi-all': ['hi-Latn'],
  })) {
    for (const kind of services) {
      const realm = createRealm();
      realm.require(`intl402/${kind}/locale-data/${name}`);
      const has = (slice: string): unknown =>
        realm.evaluate(`!!${REGISTRY}.slices['${slice}'] || ${REGISTRY}.state.supply.isPacked('${slice}')`);
      const needs = new Set(tags.map((tag) => `${kind}/${tag}`));
      for (const each of needs)
        (JSON.parse(readDataFile(`${each}.json`)) as Slice).needs.forEach((need) => needs.add(need));
      assert.deepEqual(
        [...needs].filter((each) => !has(each)),
        [],
      );
      assert.equal(has(`${kind}/de`), name === 'all');
    }
  }
});

test("a packed locale replaces a host's service that lacks it, and no other", () => {
  for (const [locales, isKept] of Object.entries({ 'de-all': true, 'de-all,nl-all': false, all: false })) {
    const realm = createRealm();
    realm.evaluate('var HostFormat = Intl.ListFormat; var supported = HostFormat.supportedLocalesOf;');
    realm.evaluate("void (HostFormat.supportedLocalesOf = (tags) => supported(tags).filter((tag) => tag !== 'nl-BE'))");
    realm.runBundle({ locales, features: 'ListFormat' });
    assert.equal(realm.evaluate('Intl.ListFormat === HostFormat'), isKept, locales);
  }
});

test('code that knows no packs finds them in the registry that it opened', () => {
  const realm = createRealm();
  const members = 'slices firstLoaded host installed services constructors listeners state'.split(' ');
  realm.evaluate(`${REGISTRY} = { revision: 0, ${members.map((name) => `${name}: Object.create(null)`).join()} }`);
  realm.evaluate(`${REGISTRY}.services.DateTimeFormat = { kind: 'date-time-format', needsNoSlices: false }`);
  realm.evaluate(`${REGISTRY}.slices['date-time-format/de'] = { data: {}, omits: ['calendars/hebrew'] }`);
  realm.require('intl402/date-time-format/locale-data/all');
  assert.equal(realm.evaluate(`${REGISTRY}.slices['date-time-format/de-CH'].parent`), 'de');
  assert.match(
    realm.evaluate(`${REGISTRY}.slices['date-time-format/de'].data['names@calendars/hebrew']`) as string,
    /Elul/,
  );
});

test('the plural rules of all languages load as ESM too', async () => {
  const code = `import 'intl402/plural-rules/locale-data/all'; import { PluralRules } from 'intl402/plural-rules';
    console.log(new PluralRules('cy').select(6), new PluralRules('pt-PT').select(0));`;
  assert.equal(
    outputOf('node', await execute(process.execPath, ['--input-type=module', '-e', code], { cwd: ROOT })),
    'many other\n',
  );
});

describe('the script of all locales, calendars and collations', () => {
  const script = bundle(EVERYTHING);

  test('is ASCII, and at most 8 MB', () => {
    const text = readFileSync(script, 'utf8');
    assert.ok(text.length <= 8e6 && !/[^\t\n -~]|<\/script|<!--/i.test(text));
  });

  const SAMPLES = `[
    (1e6).toLocaleString('ru', { style: 'currency', currency: 'JPY', currencyDisplay: 'name', notation: 'compact' }),
    new Date(0).toLocaleDateString('zh-u-ca-chinese', { dateStyle: 'long', timeZone: 'Asia/Shanghai' }),
    new Intl.DisplayNames('ff-Adlm', { type: 'region' }).of('GN'),
    '\\u00e4'.localeCompare('ad', 'de-u-co-phonebk')
  ]`;
  const EXPECTED = ['1\u00a0млн японских иен', '1969己酉年十一月廿四', '𞤘𞤭𞤲𞤫', 1];

  test('unpacks in a page that has tampered with Object.prototype and Array.prototype', () => {
    const realm = createPolyfilledRealm(EVERYTHING);
    realm.evaluate(readFileSync(inRoot('tests/robustness/hostile-realm.es5.js'), 'utf8'));
    const names = [0, 1, 2, 3, 'get', 'set', 'value', 'names', 'symbols', 'region', 'subarray'];
    const work = `() => hostileRealm.withBrokenArrayMethods(['push', 'join', 'slice', 'map', 'concat'], () => ${SAMPLES})`;
    assert.deepEqual(realm.evaluate(`hostileRealm.withTaintedProperties(${JSON.stringify(names)}, ${work})`), EXPECTED);
  });

  for (const name of ['hermes', 'quickjs', 'duktape', 'node010'] as const) {
    const engine = findEngine(name);
    test(`runs on ${name}`, { skip: !engine && whyAbsent(name) }, async () => {
      assert.deepEqual(await engine!.evaluate([REMOVE_INTL, script], SAMPLES), EXPECTED);
    });
  }
});
