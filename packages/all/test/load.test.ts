import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import type { DataReader, LoadError } from 'intl402';
import { inRoot } from '../../../scripts/lib/paths.ts';
import { serve } from '../../../scripts/playground/server.ts';
import { MANIFEST } from '../../core/src/loading/manifest.ts';
import { createPolyfilledRealm, readDataFile, type Realm } from './realms.ts';

const NUMBERS = { locales: 'en', features: 'NumberFormat' };
const EVERYTHING = { locales: 'de', 'time-zones': 'none' };

/** A realm whose source is `read`, a folder without a manifest, with the paths of the slices that it was asked for. */
function withSource(
  read: DataReader = readDataFile,
  flags: Record<string, string> = NUMBERS,
): Realm & { paths: string[] } {
  const realm = createPolyfilledRealm(flags);
  const paths: string[] = [];
  realm.intl402.setDataSource((path) => (path === `${MANIFEST}.json` ? undefined : (paths.push(path), read(path))));
  return Object.assign(realm, { paths });
}

const loadedOf = (realm: Realm, tags: string[]): unknown =>
  realm.evaluate(`Intl.PluralRules.supportedLocalesOf(${JSON.stringify(tags)})`);

describe('loadLocale', () => {
  test('loads a locale with its parents, for the services in use alone', async () => {
    const realm = withSource();
    assert.equal(await realm.intl402.loadLocale('de-AT'), 'de-AT');
    assert.equal(realm.evaluate("(1234.5).toLocaleString('de-AT')"), '1\u00a0234,5');
    const expected = ['number-format', 'plural-rules'].flatMap((kind) => [`${kind}/de-AT.json`, `${kind}/de.json`]);
    assert.deepEqual(realm.paths.sort(), expected);
    assert.deepEqual(realm.warnings, []);
  });

  test('finds the data of tags that stand for another', async () => {
    for (const [tag, id] of [
      ['pt-BR', 'pt'],
      ['zh-TW', 'zh-Hant'],
      ['iw', 'he'],
      ['fr-XY', 'fr'],
    ]) {
      const realm = withSource();
      await realm.intl402.loadLocale(tag);
      assert.deepEqual(realm.paths.sort(), [`number-format/${id}.json`, `plural-rules/${id}.json`]);
    }
  });

  test('passes over a locale that CLDR has not translated, unless nothing else is at hand', async () => {
    const cases: [string | string[], string][] = [
      [['aa', 'de'], 'de'],
      [['mn-CN', 'de'], 'mn'],
      ['mn-CN', 'mn'],
      ['aa', 'aa'],
      ['smi', 'smi'],
      ['en_GB_#Latn', 'en-GB'],
    ];
    for (const [asked, loaded] of cases) assert.equal(await withSource().intl402.loadLocale(asked), loaded);
    const pluralsAlone = withSource(readDataFile, { ...NUMBERS, features: 'PluralRules' });
    assert.equal(await pluralsAlone.intl402.loadLocale(['dv', 'de']), 'dv');
    const withoutLanguage = withSource((path) =>
      path.includes('/mn.')
        ? undefined
        : readDataFile(path)
            .replace(/"[a-z-]+\/mn",?/, '')
            .replace(',]', ']'),
    );
    assert.equal(await withoutLanguage.intl402.loadLocale('mn-CN'), 'mn-CN');
  });

  test('older formatters keep their data, and newer ones see the new', async () => {
    const realm = withSource();
    assert.equal(realm.evaluate("var before = new Intl.NumberFormat('fr'); (1.5).toLocaleString('fr')"), '1.5');
    assert.match(realm.warnings.join(), /"intl402\/locale-data\/fr"/);
    await realm.intl402.loadLocale('fr');
    const after = "[before.format(1.5), new Intl.NumberFormat('fr').format(1.5), (1.5).toLocaleString('fr')]";
    assert.deepEqual(realm.evaluate(after), ['1.5', '1,5', '1,5']);
  });

  test('concurrent calls share their requests, and loaded data is not asked for again', async () => {
    const realm = withSource();
    const { loadLocale } = realm.intl402;
    await Promise.all([loadLocale('de-CH'), loadLocale('de-CH'), loadLocale('de'), loadLocale('de-AT')]);
    await Promise.all([loadLocale('de'), loadLocale('en-US')]);
    assert.equal(realm.paths.length, 6);
    assert.equal(new Set(realm.paths).size, 6);
  });

  test('of a list it takes the first that the source has, an ancestor before the next', async () => {
    const onlyHosted: DataReader = (path) => (/\/(de|fr)\.json$/.test(path) ? readDataFile(path) : undefined);
    const realm = withSource(onlyHosted);
    assert.equal(await realm.intl402.loadLocale(['tlh', 'sv', 'de-AT', 'fr']), 'de');
    assert.deepEqual(loadedOf(realm, ['sv', 'de', 'fr']), ['de']);
    await assert.rejects(realm.intl402.loadLocale('fr-CA'), /fr-CA\.json: The data source has no such file/);
    await assert.rejects(realm.intl402.loadLocale(['sv', 'da']), /sv\.json/);
  });

  test('a failure is no reason to go on to the next of a list', async () => {
    const realm = withSource((path) =>
      path.endsWith('/sv.json') ? Promise.reject(new Error('offline')) : readDataFile(path),
    );
    await assert.rejects(realm.intl402.loadLocale(['sv', 'de']), /offline/);
  });

  test('a tag is validated before it becomes a path', async () => {
    const realm = withSource();
    for (const tag of ['../../secret', 'en/../de', 'de?x', '', '__proto__', 'tlh', 'constructor', []]) {
      await assert.rejects(realm.intl402.loadLocale(tag), { name: 'RangeError' }, String(tag));
    }
    assert.deepEqual(realm.paths, []);
  });

  test('takes what devices give, and skips the entries of a list that it cannot use', async () => {
    const names: [given: unknown, loaded: string][] = [
      ['de_AT', 'de-AT'],
      ['sv_FI.UTF-8', 'sv-FI'],
      ['en-US@posix', 'en-US'],
      ['sr_RS@latin', 'sr-Latn-RS'],
      ['C', 'en-US'],
      [['C', 'de'], 'de'],
      [['C.UTF-8', 'POSIX', '', '*', null, undefined, 'x-private', 'fr_CA'], 'fr-CA'],
    ];
    const { loadLocale } = withSource().intl402;
    for (const [given, loaded] of names) assert.equal(await loadLocale(given as string), loaded);
  });

  test('takes text, bytes, parsed content, a module and a Response', async () => {
    const forms: ((text: string) => unknown)[] = [
      (text) => `\ufeff${text}`,
      (text) => Buffer.from(`\ufeff${text}`),
      (text) => new TextEncoder().encode(text).buffer,
      (text) => JSON.parse(text),
      (text) => Promise.resolve({ default: JSON.parse(text) as unknown }),
      (text) => new Response(text),
    ];
    for (const form of forms) {
      const realm = withSource((path) => form(readDataFile(path)));
      await realm.intl402.loadLocale('fr');
      assert.equal(realm.evaluate("(1e3).toLocaleString('fr')"), '1\u202f000');
    }
  });
});

describe('a load that fails rejects with its cause, registers nothing, and can be retried', () => {
  const edit = (fields: object) => (text: string) => JSON.stringify({ ...(JSON.parse(text) as object), ...fields });
  const FAULTS: [title: string, damage: (text: string) => unknown, error: RegExp][] = [
    ['the network is down', () => Promise.reject(new Error('offline')), /^Error: .*de\.json: offline/],
    ['the server fails', () => new Response('', { status: 503 }), /HTTP status 503/],
    ['the file is truncated', (text) => text.slice(0, 500), /de\.json: .*JSON/],
    ['the file is a web page', () => '<!doctype html>', /de\.json: .*JSON/],
    ['the file is a script', () => 'globalThis.hasRun = true', /de\.json: .*JSON/],
    ['the file is null', () => 'null', /not the data number-format\/de/],
    ['the file is too long', (text) => text + ' '.repeat(32e6), /^RangeError: .*longer than 32000000/],
    ['the format is another', edit({ format: 2 }), /^RangeError: .*has format 2, and this intl402 reads format 1/],
    ['the file is another locale', edit({ id: 'fr' }), /not the data number-format\/de/],
    ['a section is no string', edit({ data: { symbols: 1 } }), /not the data/],
    ['it needs a path outside', edit({ needs: ['plural-rules/../../secret'] }), /not the data/],
    ['it needs another host', edit({ needs: ['//host/file'] }), /not the data/],
    ['its parent is not needed', edit({ parent: 'fr' }), /not the data/],
    [
      'its parents are a cycle',
      edit({ parent: 'de-AT', needs: ['number-format/de-AT'] }),
      /^RangeError: .*without end/,
    ],
  ];
  for (const [title, damage, expected] of FAULTS) {
    test(title, async () => {
      let isDamaged = true;
      const realm = withSource((path) => {
        const text = readDataFile(path);
        return isDamaged && path === 'number-format/de.json' ? damage(text) : text;
      });
      await assert.rejects(realm.intl402.loadLocale('de-AT'), expected);
      assert.deepEqual([loadedOf(realm, ['de', 'de-AT']), realm.evaluate('typeof hasRun')], [[], 'undefined']);
      isDamaged = false;
      await realm.intl402.loadLocale('de-AT');
      assert.equal(realm.evaluate("(1.5).toLocaleString('de-AT')"), '1,5');
    });
  }

  test('the error holds what the source threw', async () => {
    const cause = new Error('offline');
    const realm = withSource(() => Promise.reject(cause));
    await assert.rejects(
      realm.intl402.loadLocale('de'),
      (error: LoadError) => error.cause === cause && !error.isAbsent,
    );
  });

  test('files that keep needing others come to an end', async () => {
    const realm = withSource((path) => {
      const [kind, id] = path.slice(0, -'.json'.length).split('/');
      return { format: 1, kind, id, parent: '', needs: [`${kind}/${(Number(id) || 0) + 1}`], data: {} };
    });
    await assert.rejects(realm.intl402.loadLocale('de'), /^RangeError: The data needs more than 2000 files/);
  });
});

describe('opt-in data', () => {
  const LONG_DATE = "new Date(0).toLocaleDateString('de', { dateStyle: 'long', calendar: 'hebrew', timeZone: 'UTC' })";

  test('a zone loads by any of its names', async () => {
    const realm = withSource(readDataFile, EVERYTHING);
    await Promise.all(['asia/calcutta', 'UTC', '+05:30'].map(realm.intl402.loadTimeZone));
    assert.deepEqual(realm.paths, ['time-zones/Asia/Calcutta.json', 'time-zones/Asia/Kolkata.json']);
    assert.equal(realm.evaluate("new Date(0).toLocaleTimeString('de', { timeZone: 'Asia/Calcutta' })"), '05:30:00');
  });

  test('a zone comes with all the others where the source has no more than that', async () => {
    const realm = withSource((path) => (path === 'time-zones/all.json' ? readDataFile(path) : undefined), EVERYTHING);
    await realm.intl402.loadTimeZone('Asia/Tokyo');
    assert.equal(realm.evaluate("new Date(0).toLocaleTimeString('de', { timeZone: 'Asia/Tokyo' })"), '09:00:00');
  });

  test('a calendar brings its names for the locales that were bundled without them', async () => {
    const realm = withSource(readDataFile, EVERYTHING);
    await realm.intl402.loadCalendar('hebrew');
    assert.equal(realm.evaluate(LONG_DATE), '23. Tevet 5730 AM');
    assert.deepEqual(realm.paths, ['calendars/hebrew.json', 'date-time-format/de.json']);
  });

  test('two scripts with different calendars add up', () => {
    const realm = createPolyfilledRealm({ locales: 'de', features: 'DateTimeFormat', calendars: 'coptic' });
    realm.runBundle({ locales: 'de', features: 'DateTimeFormat', calendars: 'hebrew' });
    assert.equal(realm.evaluate(LONG_DATE), '23. Tevet 5730 AM');
  });

  test('a tag brings the calendar and the collation that it names, if they exist', async () => {
    const realm = withSource((path) => (path.includes('nothing') ? undefined : readDataFile(path)), EVERYTHING);
    await realm.intl402.loadLocale('de-u-ca-hebrew-co-phonebk');
    assert.equal(realm.evaluate(LONG_DATE), '23. Tevet 5730 AM');
    assert.equal(realm.evaluate("new Intl.Collator('de-u-co-phonebk').compare('ä', 'ad')"), 1);
    assert.equal(await realm.intl402.loadLocale('fr-u-ca-nothing'), 'fr');
    assert.deepEqual(realm.warnings, []);
  });

  test('a collation and a dictionary load by their names', async () => {
    const realm = withSource(readDataFile, EVERYTHING);
    await Promise.all([realm.intl402.loadCollation('phonebk'), realm.intl402.loadDictionary('th')]);
    assert.equal(realm.evaluate("'ä'.localeCompare('ad', 'de', { collation: 'phonebk' })"), 1);
    const words = "new Intl.Segmenter('th', { granularity: 'word' }).segment('ภาษาไทย')";
    assert.equal(realm.evaluate(`${words}.containing(0).segment`), 'ภาษา');
  });

  test('an unknown name is a RangeError, and no request', async () => {
    const realm = withSource(readDataFile, EVERYTHING);
    const { loadCalendar, loadCollation, loadDictionary, loadTimeZone } = realm.intl402;
    for (const load of [loadCalendar, loadCollation, loadDictionary, loadTimeZone]) {
      for (const name of ['../all', '__proto__', '']) await assert.rejects(load(name), { name: 'RangeError' });
    }
    assert.deepEqual(realm.paths, []);
  });
});

describe('setDataSource', () => {
  test('takes a URL, with or without its slash, and keeps its query', async (context) => {
    const server = await serve(inRoot('data'));
    context.after(() => server.close());
    for (const source of [server.url, server.url.slice(0, -1), new URL('?v=1', server.url)]) {
      const { intl402 } = createPolyfilledRealm(EVERYTHING, { fetch });
      intl402.setDataSource(source);
      await intl402.loadTimeZone('Etc/GMT+5');
      assert.ok(intl402.isSupported('DateTimeFormat', 'de', { timeZone: 'Etc/GMT+5' }));
    }
    const { intl402 } = createPolyfilledRealm(NUMBERS, { fetch });
    intl402.setDataSource(`${server.url}elsewhere`);
    await assert.rejects(intl402.loadLocale('de'), { message: /de\.json: HTTP status 404/, isAbsent: true });
  });

  test('says what is missing: a source, fetch or Promise', async () => {
    await assert.rejects(
      createPolyfilledRealm(NUMBERS, { fetch }).intl402.loadLocale('de'),
      /with a URL or a function/,
    );
    const realm = createPolyfilledRealm(NUMBERS);
    assert.throws(() => realm.intl402.setDataSource(42 as never), /takes a URL or a function, not 42/);
    realm.intl402.setDataSource('/data');
    await assert.rejects(realm.intl402.loadLocale('de'), /Call setDataSource with a function/);
    assert.throws(() => realm.evaluate("delete Promise; intl402.loadLocale('de')"), /needs Promise/);
  });
});
