/**
 * No cache changes an answer. One realm makes a long run of calls, each of which differs in one argument from the one
 * before, between loads and settings. Each answer must be that of a fresh realm with the same data and settings.
 */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createRealm, readerOf, sliceFolder } from '../../packages/all/test/realms.ts';
import { inRoot } from '../../scripts/lib/paths.ts';
import { createRandom } from '../../scripts/lib/random.ts';
import { REMOVE_INTL } from '../engines/engines.ts';
import { FAMILIES, writeCall } from './calls.ts';

const SEED = Number(process.env.SEED ?? 402);
const HOSTS = { 'an engine without Intl': REMOVE_INTL, Android: inRoot('tests/hosts/phone.cjs') };

const readFirst = readerOf(sliceFolder({ locales: 'fr', calendars: 'hebrew', 'time-zones': 'Asia/Tokyo' }));
const readSecond = readerOf(sliceFolder({ locales: 'sv', collations: 'trad', 'time-zones': 'none' }));

/** The app that a fresh realm is given: its imports, and the last value of each setting. */
const START = {
  imports: ['locale-data/en', 'locale-data/de', 'locale-data/es-419', 'time-zones/Europe/Berlin'],
  device: { locale: 'en-GB', timeZone: 'Europe/London' },
  locale: undefined,
  timeZone: undefined,
  definitions: [],
};

function open(host, { imports, device, locale, timeZone, definitions }) {
  const exported = {};
  const realm = createRealm({
    exported,
    phone: { system: 'android', ...device },
    navigator: { language: device.locale },
  });
  realm.evaluate(`var time = 1.8e12; Date.now = () => time; ${readFileSync(host, 'utf8')}; 0`);
  for (const name of ['polyfill', ...imports]) realm.require(`intl402/${name}`);
  for (const name of ['intl402', 'intl402/format', 'intl402/string-search'])
    Object.assign(exported, realm.require(name));
  realm.evaluate('var { forLocale, StringSearch } = exported');
  exported.setDefaultLocale(locale);
  exported.setDefaultTimeZone(timeZone);
  for (const definition of definitions) exported.defineLocale(...definition);
  return { realm, intl402: exported };
}

/** Each changes the long-lived realm, and gives what that changes of the app. */
const loading =
  (source, load, name, subpath) =>
  async ({ intl402 }, app) => {
    if (source) intl402.setDataSource(source);
    await intl402[load](name);
    return { imports: [...app.imports, subpath] };
  };
const importing =
  (subpath) =>
  ({ realm }, app) =>
    realm.require(`intl402/${subpath}`) && { imports: [...app.imports, subpath] };
const setting =
  (key, setter, value) =>
  ({ intl402 }) =>
    intl402[setter](value) ?? { [key]: value };
const defining =
  (...definition) =>
  ({ intl402 }, app) =>
    intl402.defineLocale(...definition) ?? { definitions: [...app.definitions, definition] };
const moving =
  (change) =>
  ({ realm }, app) => {
    const device = { ...app.device, ...change };
    realm.evaluate(`Object.assign(phone, ${JSON.stringify(device)}); navigator.language = phone.locale; time += 1000`);
    return { device };
  };

const CHANGES = [
  moving({ timeZone: 'America/Denver' }),
  moving({ locale: 'tr-TR-u-nu-thai' }),
  loading(readFirst, 'loadLocale', 'fr', 'locale-data/fr'),
  setting('locale', 'setDefaultLocale', 'de-u-hc-h12'),
  setting('timeZone', 'setDefaultTimeZone', 'Europe/Berlin'),
  loading(undefined, 'loadCalendar', 'hebrew', 'calendars/hebrew'),
  setting('locale', 'setDefaultLocale', 'de'),
  loading(undefined, 'loadTimeZone', 'Asia/Tokyo', 'time-zones/Asia/Tokyo'),
  setting('timeZone', 'setDefaultTimeZone', '+05:30'),
  loading(readSecond, 'loadLocale', 'sv', 'locale-data/sv'),
  setting('locale', 'setDefaultLocale', 'sv'),
  importing('locale-data/es-all'),
  defining('de', { symbols: { group: '_' }, dayPeriods: { pm: 'nachm.' } }),
  setting('locale', 'setDefaultLocale', undefined),
  setting('timeZone', 'setDefaultTimeZone', undefined),
];

/** What each change may leave stale: the calls in which the locale is the default, or is loaded on the way. */
const WITNESSES = Object.values(FAMILIES).flatMap((family) =>
  family.choices.locale.map((locale) => ({ family, given: { ...firstsOf(family), locale } })),
);

function firstsOf({ choices }) {
  return Object.fromEntries(Object.entries(choices).map(([name, [first]]) => [name, first]));
}

for (const [title, host] of Object.entries(HOSTS)) {
  test(`on ${title}, a long run of calls answers as fresh realms do`, async () => {
    const random = createRandom(SEED);
    const lasting = open(host, START);
    const fresh = new Map();
    const answerIn = ({ realm }, code) => realm.evaluate(`try { ${code} } catch (error) { error.message }`);
    let app = START;

    function check(family, given) {
      const code = writeCall(family, given);
      if (!fresh.has(code)) fresh.set(code, answerIn(open(host, app), code));
      assert.deepEqual([code, answerIn(lasting, code)], [code, fresh.get(code)]);
    }

    for (const family of Object.values(FAMILIES)) {
      const firsts = firstsOf(family);
      for (const [name, values] of Object.entries(family.choices)) {
        for (const value of values.slice(1))
          for (const given of [firsts, { ...firsts, [name]: value }]) check(family, given);
      }
    }

    for (const change of CHANGES) {
      const witnesses = WITNESSES.map(({ family, given }) => writeCall(family, given));
      // The last call of each family is the one that its one-entry caches hold.
      const unnamed = witnesses.filter((_, index) => WITNESSES[index].given.locale === undefined);
      for (const code of [...witnesses, ...unnamed]) answerIn(lasting, code);
      app = { ...app, ...(await change(lasting, app)) };
      fresh.clear();
      // These share one fresh realm, which is enough: it has never had the state before the change.
      const changed = open(host, app);
      for (const code of [...unnamed, ...witnesses]) {
        assert.deepEqual([code, answerIn(lasting, code)], [code, answerIn(changed, code)]);
      }

      const family = random.pick(Object.values(FAMILIES));
      const given = Object.fromEntries(
        Object.entries(family.choices).map(([name, values]) => [name, random.pick(values)]),
      );
      for (let step = 0; step < Number(process.env.STEPS ?? 4); step++) {
        const name = random.pick(Object.keys(given));
        given[name] = random.pick(family.choices[name]);
        check(family, given);
      }
    }
  });
}
