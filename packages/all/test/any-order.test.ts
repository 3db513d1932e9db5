/** Data adds up in any order and form. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { createPolyfilledRealm, createRealm, readerOf, sliceFolder, type Realm } from './realms.ts';

const LOCALES = ['de-AT', 'fa', 'zh-HK', 'en-CH'];
const OPT_INS = { calendars: 'hebrew,persian', collations: 'phonebk', 'time-zones': 'Asia/Tokyo' };
const OPT_IN_IMPORTS = ['calendars/hebrew', 'calendars/persian', 'collations/phonebk', 'time-zones/Asia/Tokyo'];

const read = readerOf(sliceFolder({ locales: LOCALES.join(), ...OPT_INS }));

const RESULTS = `${JSON.stringify(LOCALES)}.map((locale) => [
  ['gregory', 'hebrew', 'persian'].map((calendar) =>
    new Intl.DateTimeFormat(locale, { dateStyle: 'full', timeStyle: 'full', calendar, timeZone: 'Asia/Tokyo' }).formatRange(1e12, 2e12)),
  new Intl.NumberFormat(locale, { style: 'currency', currency: 'CHF', currencyDisplay: 'name' }).format(-1234.5),
  new Intl.PluralRules(locale).select(0),
  ['张', 'Af', '一', 'Äb', '阿', 'Ad'].sort(new Intl.Collator(locale, { collation: 'phonebk' }).compare),
  new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(-2, 'day'),
  new Intl.DisplayNames(locale, { type: 'language' }).of('nl-BE'),
  new Intl.DurationFormat(locale, { style: 'long' }).format({ hours: 1, minutes: 30 }),
])`;

type Step = (realm: Realm) => unknown;

const importing =
  (name: string): Step =>
  (realm) =>
    realm.require(`intl402/${name}`);
const script =
  (flags: Record<string, string>): Step =>
  (realm) =>
    realm.runBundle({ 'time-zones': 'none', force: true, ...flags });

async function loadAll(realm: Realm): Promise<void> {
  const { loadCalendar, loadCollation, loadLocale, loadTimeZone, setDataSource } = realm.require('intl402');
  setDataSource((path) => Promise.resolve(read(path)));
  const optIns = [
    loadCalendar('hebrew'),
    loadCalendar('persian'),
    loadCollation('phonebk'),
    loadTimeZone('Asia/Tokyo'),
  ];
  await Promise.all([...LOCALES.map(loadLocale), ...optIns]);
}

/** The steps of each way bring all the data between them. */
const WAYS: Record<string, Step[]> = {
  imports: [...LOCALES.map((locale) => `locale-data/${locale}`), ...OPT_IN_IMPORTS].map(importing),
  'all-data': [importing('all-data')],
  languages: [...LOCALES.map((locale) => `locale-data/${locale.slice(0, 2)}-all`), ...OPT_IN_IMPORTS].map(importing),
  'a synchronous source': [(realm) => realm.require('intl402/helpers').setDataSource(read, { sync: true })],
  scripts: [
    script({ locales: LOCALES.join(), calendars: 'hebrew', collations: 'phonebk' }),
    script({ locales: 'de-all,en-CH', calendars: 'persian', 'time-zones': 'Asia/Tokyo' }),
  ],
};

/** Each brings a part, and formats with what is there so far, which fills the caches with fallbacks. */
const PARTS: Step[] = [
  script({ locales: 'de' }),
  script({ locales: 'fa,zh', features: 'DateTimeFormat' }),
  importing('number-format/locale-data/en'),
  importing('calendars/hebrew'),
  (realm) =>
    realm.evaluate("new Date(0).toLocaleDateString('de-AT-u-ca-hebrew', { dateStyle: 'full', timeZone: 'UTC' })"),
];

const INSTALL = importing('polyfill-force');

async function resultsAfter(steps: readonly Step[]): Promise<unknown> {
  const realm = createRealm();
  for (const step of steps) await step(realm);
  realm.warnings.length = 0;
  return [realm.evaluate(RESULTS), realm.warnings];
}

test('results are the same however the data came, and in whatever order', async () => {
  const expected = await resultsAfter([INSTALL, ...WAYS.imports]);
  assert.match(JSON.stringify(expected), /Elul.*,\[\]\]$/);
  for (const way of [...Object.values(WAYS), [loadAll]]) {
    const others = fc.tuple(fc.subarray(PARTS), fc.subarray(Object.values(WAYS).flat(), { maxLength: 2 }));
    const orders = others.chain(([parts, extras]) => {
      const steps = [INSTALL, ...parts, ...extras, ...(way[0] === loadAll ? [] : way)];
      return fc.shuffledSubarray(steps, { minLength: steps.length });
    });
    // A load cannot fill the gaps of a script that comes after it, nor serve code that is not there yet.
    const last = way[0] === loadAll ? way : [];
    const holds = async (steps: Step[]): Promise<void> =>
      assert.deepEqual(await resultsAfter([...steps, ...last]), expected);
    await fc.assert(fc.asyncProperty(orders, holds), { seed: 402, numRuns: 4 });
  }
});

test('a calendar whose names a script lacks falls back and is reported, until its import fills the gap', () => {
  const date = (calendar: string): string =>
    `new Date(1e12).toLocaleDateString('de', { dateStyle: 'long', calendar: '${calendar}', timeZone: 'UTC' })`;
  const realm = createPolyfilledRealm({ locales: 'de', 'time-zones': 'none' });
  realm.require('intl402/calendars/hebrew');
  realm.runBundle({ locales: 'fa,zh', features: 'DateTimeFormat', 'time-zones': 'none' });
  const reports: { id: string; importPath: string }[] = [];
  realm.intl402.onMissingData((report) => reports.push(report));
  assert.deepEqual(['hebrew', 'persian'].map(date).map(realm.evaluate), ['9. September 2001', '9. September 2001']);
  assert.equal(realm.intl402.isSupported('DateTimeFormat', 'de', { calendar: 'persian' }), false);
  assert.deepEqual(
    reports.map(({ id }) => id),
    ['hebrew', 'persian'],
  );
  realm.require(reports[0].importPath);
  assert.deepEqual(['hebrew', 'persian'].map(date).map(realm.evaluate), ['21. Elul 5761 AM', '18. Schahriwar 1380 AP']);
});

test('loadCalendar fills that gap also where the calendar itself is there', async () => {
  const realm = createPolyfilledRealm({ locales: 'de', 'time-zones': 'none' });
  realm.require('intl402/calendars/hebrew');
  realm.intl402.setDataSource(read);
  await realm.intl402.loadCalendar('hebrew');
  assert.equal(realm.intl402.isSupported('DateTimeFormat', 'de', { calendar: 'hebrew' }), true);
});
