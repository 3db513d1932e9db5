import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { writeScratchFile } from '../../../scripts/lib/processes.ts';
import { bundle } from '../../../tests/engines/bundles.ts';
import { findEngine, whyAbsent } from '../../../tests/engines/engines.ts';
import { createPolyfilledRealm, createRealm, readDataFile, type Realm } from './realms.ts';

const ALL = { locales: 'en,de' };

/** Zone data replaces the DateTimeFormat of every host with an older release of the tz database. */
const WITHOUT_ZONES = { ...ALL, 'time-zones': 'none' };

const REMEMBER_HOST =
  'var host = {}; Object.getOwnPropertyNames(Intl).forEach(function (name) { host[name] = Intl[name]; });';
const REPLACED =
  'Object.getOwnPropertyNames(Intl).filter(function (name) { return Intl[name] !== host[name]; }).sort()';

/** A realm in which `damage` has been done to the host before a bundle ran. */
function onHost(damage: string, flags: Record<string, string | true>): Realm {
  const realm = createRealm();
  realm.evaluate(`${damage}; ${REMEMBER_HOST}`);
  realm.runBundle(flags);
  return realm;
}

const isReplaced = (realm: Realm, name: string): unknown => realm.evaluate(`Intl.${name} !== host.${name}`);

const WITHOUT_WELSH = `var supported = Intl.ListFormat.supportedLocalesOf;
  Intl.ListFormat.supportedLocalesOf = (tags) => supported(tags).filter((tag) => tag !== 'cy')`;

describe('polyfill', () => {
  const node26 = findEngine('node26');
  const node6 = findEngine('node6');
  const remember = writeScratchFile('remember.js', REMEMBER_HOST);

  test(
    'on Node 26 it replaces only Locale, which has no `variants`',
    { skip: !node26 && whyAbsent('node26') },
    async () => {
      assert.deepEqual(await node26!.evaluate([remember, bundle(WITHOUT_ZONES)], REPLACED), ['Locale']);
    },
  );

  test("it replaces Node 6's services, which have English alone", { skip: !node6 && whyAbsent('node6') }, async () => {
    const uses =
      "[(1234.5).toLocaleString('de'), new Date(0).toLocaleDateString('de'), Intl.Collator !== host.Collator]";
    assert.deepEqual(await node6!.evaluate([remember, bundle(ALL)], uses), ['1.234,5', '1.1.1970', true]);
  });

  test(
    'it replaces a half-built service with its methods, and leaves the others',
    { skip: !node26 && whyAbsent('node26') },
    async () => {
      const gaps = {
        NumberFormat: 'delete Intl.NumberFormat.prototype.formatToParts',
        DateTimeFormat: 'delete Intl.DateTimeFormat.prototype.formatRangeToParts',
        Collator: 'String.prototype.localeCompare = function (that) { return this < that ? -1 : 1; }',
      };
      for (const [broken, damage] of Object.entries(gaps)) {
        const warn = 'var warnings = []; console.warn = function (message) { warnings.push(message); };';
        const files = [writeScratchFile('damage.js', `${damage}; ${warn}`), remember, bundle(WITHOUT_ZONES)];
        const results = await node26!.evaluate(files, `[${REPLACED}, 'ä'.localeCompare('b', 'de'), warnings]`);
        const withIt = broken === 'DateTimeFormat' ? ['supportedValuesOf'] : [];
        assert.deepEqual(results, [[broken, 'Locale', ...withIt].sort(), -1, []]);
      }
    },
  );

  test('a prerequisite is judged by itself, and a replaced service does not depend on it', () => {
    const realm = onHost('delete Intl.DurationFormat; delete Intl.NumberFormat', {
      ...ALL,
      features: 'DurationFormat',
    });
    assert.deepEqual([isReplaced(realm, 'ListFormat'), isReplaced(realm, 'NumberFormat')], [false, true]);
    const use = "delete Intl.NumberFormat; new Intl.DurationFormat('de').format({ hours: 1000, minutes: 2 })";
    assert.equal(realm.evaluate(use), '1.000 Std., 2 Min.');
  });

  test('it replaces a good service that lacks a locale of the app, whenever that is loaded', async () => {
    assert.equal(isReplaced(onHost(WITHOUT_WELSH, { locales: 'en,cy', features: 'ListFormat' }), 'ListFormat'), true);
    const realm = onHost(WITHOUT_WELSH, { locales: 'en', features: 'ListFormat' });
    realm.intl402.setDataSource(readDataFile);
    await realm.intl402.loadLocale('de');
    assert.equal(isReplaced(realm, 'ListFormat'), false);
    await realm.intl402.loadLocale('cy');
    assert.equal(isReplaced(realm, 'ListFormat'), true);
  });

  test('installing twice keeps what was installed first', () => {
    const realm = onHost('', { ...ALL, force: true });
    realm.evaluate(
      `${REMEMBER_HOST} var format = new Intl.NumberFormat('de'), method = Number.prototype.toLocaleString; 0`,
    );
    realm.runBundle({ ...ALL, force: true });
    realm.runBundle({ locales: 'fr', features: 'NumberFormat' });
    assert.deepEqual(realm.evaluate(REPLACED), []);
    const checks =
      '[format instanceof intl402.NumberFormat, method === (0).toLocaleString, (1.5).toLocaleString("fr")]';
    assert.deepEqual(realm.evaluate(checks), [true, true, '1,5']);
  });

  test('it adds to the global object only Intl and intl402', () => {
    const realm = createRealm();
    const before = realm.evaluate('Object.getOwnPropertyNames(globalThis)') as string[];
    realm.runBundle({ ...ALL, force: true });
    const after = realm.evaluate('Object.getOwnPropertyNames(globalThis)') as string[];
    assert.deepEqual(
      after.filter((name) => !before.includes(name)),
      ['intl402'],
    );
    assert.deepEqual(realm.evaluate('["StringSearch" in Intl, "format" in String.prototype]'), [false, false]);
  });
});

describe('Intl.Locale as an argument', () => {
  test("this package's goes into the host's services and methods", () => {
    const realm = onHost('', { locales: 'en', features: 'Locale', force: true });
    const uses = `var locale = new Intl.Locale('de-u-nu-thai'); [
      new Intl.NumberFormat(locale).resolvedOptions().locale, new Intl.ListFormat([locale]).format(['a', 'b']),
      (1.5).toLocaleString(locale), 'I'.toLocaleLowerCase(new Intl.Locale('tr')), new host.Locale(locale).language]`;
    assert.deepEqual(realm.evaluate(uses), ['de-u-nu-thai', 'a und b', '๑,๕', 'ı', 'de']);
  });

  test("the host's goes into this package's", () => {
    const realm = onHost('', { ...ALL, force: true });
    const uses = "var locale = new host.Locale('de'); [(1.5).toLocaleString(locale), new Intl.Locale(locale).baseName]";
    assert.deepEqual(realm.evaluate(uses), ['1,5', 'de']);
  });

  test('it looks like a list only where the host has services', () => {
    assert.equal(createPolyfilledRealm(ALL).evaluate("'length' in new Intl.Locale('de')"), false);
  });
});
