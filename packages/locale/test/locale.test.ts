import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Locale } from 'intl402/locale';
import { LIKELY_SUBTAGS } from '../../../scripts/lib/locales.ts';
import { readText } from '../../../scripts/lib/sources.ts';

test("CLDR's likelySubtags.txt", () => {
  const text = readText('cldr/3rdparty/cldr/common/testData/localeIdentifiers/likelySubtags.txt');
  const lines = text.split('\n').filter((line) => /^\w/.test(line));
  assert.ok(lines.length > 1000);
  for (const line of lines) {
    const [source, maximal, favoringScript, favoringRegion] = line.split(';').map((field) => field.trim());
    const locale = new Locale(source);
    const fails = maximal === 'FAIL';
    assert.equal(String(locale.maximize()), fails ? source : maximal, source);
    assert.equal(String(locale.minimize()), fails ? source : favoringRegion || favoringScript || maximal, source);
  }
});

test('every entry of the likely subtags reads back', () => {
  for (const [source, maximal] of Object.entries(LIKELY_SUBTAGS)) {
    const locale = new Locale(source);
    if (String(locale) === source) assert.equal(String(locale.maximize()), String(new Locale(maximal)));
  }
});

test('options override the tag, in canonical form', () => {
  const options = {
    calendar: 'ethiopic-amete-alem',
    region: 'dd',
    variants: 'FONIPA-1996',
    firstDayOfWeek: 0,
    numeric: true,
  };
  const locale = new Locale('am-u-ca-roc-x-mine', options);
  assert.equal(String(locale), 'am-DE-1996-fonipa-u-ca-ethioaa-fw-sun-kn-x-mine');
  assert.deepEqual([locale.calendar, locale.variants, locale.numeric], ['ethioaa', '1996-fonipa', true]);
  assert.equal(String(locale.maximize()), 'am-Ethi-DE-1996-fonipa-u-ca-ethioaa-fw-sun-kn-x-mine');
  assert.throws(() => new Locale('en', { variants: 'US' }), /^RangeError: Invalid variants: "US"/);
});

test('locale info needs no locale data', () => {
  const expected = [
    ['fa', 'getCalendars', ['persian', 'gregory', 'islamic-civil', 'islamic-tbla']],
    ['th-u-rg-dezzzz', 'getCalendars', ['gregory']],
    ['de-AT', 'getCollations', ['emoji', 'eor', 'phonebk']],
    ['fr-CA', 'getHourCycles', ['h23']],
    ['fr-u-sd-usca', 'getHourCycles', ['h12']],
    ['ar-EG', 'getNumberingSystems', ['arab']],
    ['es-ES', 'getTimeZones', ['Africa/Ceuta', 'Atlantic/Canary', 'Europe/Madrid']],
    ['de-DE', 'getTimeZones', ['Europe/Berlin', 'Europe/Busingen']],
    ['de', 'getTimeZones', undefined],
    ['pa-PK', 'getTextInfo', { direction: 'rtl' }],
    ['qaa', 'getTextInfo', { direction: undefined }],
    ['en-US', 'getWeekInfo', { firstDay: 7, weekend: [6, 7] }],
    ['he-u-fw-tue', 'getWeekInfo', { firstDay: 2, weekend: [5, 6] }],
  ];
  for (const [tag, method, value] of expected) assert.deepEqual(new Locale(tag)[method](), value);
});

test("the host's Locale is read as a tag", () => {
  assert.equal(String(new Locale(new Intl.Locale('de-CH'))), 'de-CH');
});
