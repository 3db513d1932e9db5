/** Loading from a source that fails: a load gives everything, or an error with the cause, and can be tried again. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { inRoot } from '../../../scripts/lib/paths.ts';
import { createRandom } from '../../../scripts/lib/random.ts';
import { createRealm, readDataFile, readerOf, sliceFolder } from './realms.ts';

const LOCALES = ['de-AT', 'fr', 'th', 'en-CH'];
const read = readerOf(sliceFolder({ locales: LOCALES.join(), 'time-zones': 'Asia/Tokyo', calendars: 'hebrew' }));
const readOlder = readerOf(inRoot('tests/compatibility/format-1'));
const MANIFEST = 'intl402-manifest.json';
const NEVER = new Promise(() => {});

function open(source, ...imports) {
  const realm = createRealm({ fetch });
  for (const name of imports) realm.require(`intl402/${name}`);
  const helpers = realm.require('intl402/helpers');
  helpers.setDataSource(source);
  return { realm, ...helpers };
}

/** Imports every service only now, as an app with split code does. */
function answersIn(realm, locale) {
  realm.require('intl402/polyfill-force');
  return realm.evaluate(`((locale) => [
    new Date(0).toLocaleDateString(locale, { dateStyle: 'full', timeZone: 'UTC' }),
    (1234.5).toLocaleString(locale, { style: 'unit', unit: 'day', unitDisplay: 'long' }),
    new Intl.DisplayNames(locale, { type: 'region' }).of('GB'),
    new Intl.RelativeTimeFormat(locale).format(2, 'day'),
    new Intl.DurationFormat(locale, { style: 'long' }).format({ hours: 1, minutes: 2 }),
    [Intl.Collator, Intl.PluralRules, Intl.ListFormat].map((Service) => new Service(locale).resolvedOptions().locale),
  ])('${locale}')`);
}

async function cleanAnswers(locale) {
  const { realm, loadLocale } = open(read);
  await loadLocale(locale);
  return answersIn(realm, locale);
}

const FAULTS = {
  'HTTP status 503': (response) => response.writeHead(503).end(),
  'HTTP status 429': (response) => response.writeHead(429).end(),
  'fetch failed': (response) => response.destroy(),
  JSON: (response, text) => response.end(text.slice(0, text.length >> 1)),
  terminated(response, text) {
    response.writeHead(200, { 'content-length': Buffer.byteLength(text) + 1 }).write(text, () => response.destroy());
  },
};

test('against a server that fails, stalls, truncates and recovers', async (context) => {
  const random = createRandom(Number(process.env.SEED ?? 402));
  const stalled = [];
  let faultRate = 0;
  let causes = [];
  let files = read;
  const server = createServer((request, response) => {
    const text = files(decodeURIComponent(request.url.slice(1)));
    const answer = () => (text === undefined ? response.writeHead(404).end() : response.end(text));
    if (!random.chance(faultRate)) return answer();
    if (random.chance(0.2)) return stalled.push(answer);
    const cause = random.pick(Object.keys(FAULTS));
    causes.push(cause);
    return FAULTS[cause](response, text ?? '{}');
  }).listen(0, '127.0.0.1');
  context.after(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const expected = Object.fromEntries(await Promise.all(LOCALES.map(async (tag) => [tag, await cleanAnswers(tag)])));
  const outcomes = { loaded: 0, failed: 0 };

  for (let run = 0; run < Number(process.env.RUNS ?? 40); run++) {
    const imports = random.pick([[], ['polyfill-force']]);
    files = random.chance(0.2) ? readOlder : read;
    const tags = files === read ? random.list(3, () => random.pick(LOCALES)) : ['de-AT'];
    const { realm, loadLocale } = open(`http://127.0.0.1:${server.address().port}`, ...imports);
    [faultRate, causes] = [files === read ? 0.3 : 0.05, []];
    const loads = [];
    for (const tag of tags) {
      loads.push(
        loadLocale(tag).then(
          () => undefined,
          (error) => error,
        ),
      );
      if (random.chance(0.5)) await setImmediate();
    }
    const settled = Promise.all(loads);
    while (!(await Promise.race([settled, setTimeout(10)]))) stalled.shift()?.();
    faultRate = 0;
    for (const answer of stalled.splice(0)) answer();

    const errors = await settled;
    for (const [index, tag] of tags.entries()) {
      const error = errors[index];
      outcomes[error ? 'failed' : 'loaded']++;
      if (error) {
        assert.ok(causes.some((cause) => error.message.includes(cause)) && !error.isAbsent, error.message);
        assert.equal(await loadLocale(tag), tag);
      }
      const answers = answersIn(realm, tag);
      assert.deepEqual(answers, expected[tag]);
    }
    assert.deepEqual(realm.warnings, []);
  }
  assert.ok(outcomes.loaded > 10 && outcomes.failed > 10, JSON.stringify(outcomes));
});

test('offline, with no service imported, a load fails and the next one asks again', async () => {
  let isOnline = false;
  const { realm, loadLocale } = open((path) => (isOnline ? read(path) : Promise.reject(new Error('Offline'))));
  await assert.rejects(loadLocale('fr'), { message: /Offline/, isAbsent: false });
  isOnline = true;
  await loadLocale('fr');
  assert.deepEqual(answersIn(realm, 'fr'), await cleanAnswers('fr'));
});

test('without a manifest or a service, a load takes the data of every service', async () => {
  for (const source of [readOlder, readDataFile]) {
    const { realm, loadLocale } = open(source);
    await loadLocale('de-AT');
    assert.deepEqual(answersIn(realm, 'de-AT'), await cleanAnswers('de-AT'));
  }
  await assert.rejects(open(readOlder).loadLocale('fr'), { isAbsent: true });
});

test('one failure of the manifest is the error, or else nothing is left out', async () => {
  const failOnce = (fail) => {
    let count = 0;
    return (path) => (path === MANIFEST && count++ === 0 ? fail() : read(path));
  };
  const busy = open(
    failOnce(() => new Response('', { status: 503 })),
    'number-format',
  );
  await assert.rejects(busy.loadLocale('fr-CA'), {
    message: /intl402-manifest.json: HTTP status 503/,
    isAbsent: false,
  });
  assert.equal(await busy.loadLocale('fr-CA'), 'fr');

  const reset = () =>
    open(
      failOnce(() => Promise.reject(new Error('Reset'))),
      'number-format',
    );
  await assert.rejects(reset().loadLocale('fr-CA'), { message: /intl402-manifest.json: Reset/, isAbsent: false });
  const { realm, loadLocale } = reset();
  await loadLocale('fr');
  assert.deepEqual(answersIn(realm, 'fr'), await cleanAnswers('fr'));
});

test('an older folder with one service loads, however its source refuses the other files', async () => {
  for (const refuse of [() => '<!doctype html>', () => new Response('', { status: 403 }), () => null.text]) {
    const source = (path) => (path.startsWith('list-format/') ? readOlder(path) : refuse());
    assert.equal(await open(source, 'list-format').loadLocale('de-AT'), 'de-AT');
  }
});

test('only the absence of a manifest is remembered', async () => {
  const paths = [];
  const { loadLocale } = open(readerOf(inRoot('data'), paths), 'list-format');
  for (const tag of ['de', 'fr']) await loadLocale(tag);
  assert.deepEqual(paths, [MANIFEST, 'list-format/de.json', 'list-format/fr.json']);
});

test('a request that hangs holds up no later load', async () => {
  for (const hanging of [MANIFEST, 'locale-data/fr.json']) {
    let count = 0;
    const { loadLocale } = open((path) => (path === hanging && count++ === 0 ? NEVER : read(path)));
    void loadLocale('fr');
    await setImmediate();
    assert.equal(await loadLocale('fr'), 'fr');
  }
  const { loadLocale, setDataSource } = open(() => NEVER);
  void loadLocale('fr');
  setDataSource(read);
  assert.equal(await loadLocale('fr'), 'fr');
});

test('a list goes on from a locale that the manifest names and the folder lacks', async () => {
  const { loadLocale } = open((path) => (path === 'locale-data/th.json' ? undefined : read(path)));
  assert.equal(await loadLocale(['th', 'fr']), 'fr');
  await assert.rejects(loadLocale('th'), { message: /locale-data\/th.json/, isAbsent: true });
});

test('a load keeps the source with which it began', async () => {
  const { realm, loadLocale, setDataSource } = open(read);
  const loading = loadLocale('fr');
  setDataSource(() => assert.fail('The new source was asked'));
  assert.equal(await loading, 'fr');
  assert.deepEqual(answersIn(realm, 'fr'), await cleanAnswers('fr'));
});

test('the first locale that was asked for is the default, whichever comes first', async () => {
  const source = (path) => (path.includes('/th') ? setTimeout(20, read(path)) : read(path));
  const { realm, loadLocale } = open(source, 'polyfill-force');
  await Promise.all([loadLocale('th'), loadLocale('fr')]);
  assert.equal(realm.evaluate("new Intl.ListFormat('tlh').resolvedOptions().locale"), 'th');
});

test('loading what is there already is no change', async () => {
  const { realm, loadLocale } = open(read);
  const revision = () => realm.evaluate("globalThis[Symbol.for('__intl402_registry_1')].revision");
  await loadLocale('th');
  const before = revision();
  await loadLocale('th');
  assert.equal(revision(), before);
});

test('a synchronous source may format', () => {
  const { realm, setDataSource } = open(undefined, 'polyfill-force');
  const time = "new Date(0).toLocaleString('fr', { dateStyle: 'long', timeZone: 'UTC' })";
  const log = [];
  setDataSource((path) => log.push(realm.evaluate(time)) && read(path), { sync: true });
  assert.equal(realm.evaluate(time), '1 janvier 1970');
  assert.equal(realm.evaluate("new Intl.ListFormat('th').resolvedOptions().locale"), 'th');
  assert.deepEqual([log.at(-1), realm.evaluate(time), realm.warnings], ['1 janvier 1970', '1 janvier 1970', []]);
});

test("in a server's bundle, the error for a folder names the cures", async () => {
  const realm = createRealm({ fetch, process: { versions: process.versions } });
  const { loadLocale, setDataSource } = realm.require('intl402');
  const cures = /serverExternalPackages.*loader\.mjs/;
  for (const source of [undefined, 'intl', '/srv/intl']) {
    setDataSource(source);
    await assert.rejects(loadLocale('fr'), cures);
    assert.throws(() => setDataSource(source, { sync: true }), cures);
  }
});
