/** The options of `forLocale`. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DateTimeFormat, DisplayNames } from 'intl402';
import { escapeHtml, forLocale, type Formattable } from 'intl402/format';
import 'intl402/calendars/hebrew';
import 'intl402/locale-data/de';
import 'intl402/locale-data/en';
import 'intl402/time-zones/Asia/Tokyo';

process.env.TZ = 'UTC';

const DATE = new Date(Date.UTC(2024, 2, 5, 16, 7));
const OPTIONS = { timeZone: 'Asia/Tokyo', calendar: 'hebrew', numberingSystem: 'arab', hourCycle: 'h23' } as const;
const bound = forLocale('en', OPTIONS);

test('they apply to every date', () => {
  const styled = new DateTimeFormat('en', { ...OPTIONS, dateStyle: 'long', timeStyle: 'long' }).format(DATE);
  assert.equal(bound.format('{0:datetime:long}', DATE), styled);
  assert.equal(bound.formatDate(DATE, 'datetime:long'), styled);
  assert.equal(bound.formatDate(DATE, { dateStyle: 'long', timeStyle: 'long' }), styled);
  assert.equal(bound.formatDate(DATE), new DateTimeFormat('en', OPTIONS).format(DATE));
  assert.equal(bound.fmt`${DATE}{jm} ${DATE}{d MMMM}`, '٠١:٠٧ ٢٦ Adar I');
  assert.equal(forLocale('en').format('{0:jm} {0:d MMMM}', DATE), '4:07 PM 5 March');
});

test('they apply to every number', () => {
  assert.equal(bound.format('{0:03n} {0:plural other{#}} {0:##0} {0:d}', 5), '٠٠٥ ٥ ٥ 5');
  assert.deepEqual([bound.formatNumber(5), bound.formatNumber(5, {}), bound.formatNumber(5, '0')], ['٥', '٥', '٥']);
});

test("a method's own options come first", () => {
  const own = { timeZone: 'UTC', numberingSystem: 'latn' };
  assert.equal(bound.formatDate(DATE, 'jm', own), '16:07');
  assert.equal(bound.formatDate(DATE, Object.freeze({ ...own, hour: 'numeric', hour12: true })), '4 PM');
  assert.equal(bound.formatDate(DATE, Object.freeze({ timeZone: undefined, hour: '2-digit' })), '٠١');
  assert.equal(bound.formatNumber(5, '0', own), '5');
});

test('resolvedOptions and isSupported tell what would be used', () => {
  assert.deepEqual(bound.resolvedOptions('DateTimeFormat'), new DateTimeFormat('en', OPTIONS).resolvedOptions());
  assert.equal(bound.resolvedOptions('NumberFormat', { style: 'currency', currency: 'JPY' }).maximumFractionDigits, 0);
  for (const service of ['NumberFormat', 'RelativeTimeFormat', 'DurationFormat'] as const) {
    assert.equal(bound.resolvedOptions(service).numberingSystem, 'arab');
  }
  assert.equal(forLocale(['tlh', 'de']).resolvedOptions('ListFormat').locale, 'de');
  const region = { type: 'region' } as const;
  assert.deepEqual(bound.resolvedOptions('DisplayNames', region), new DisplayNames('en', region).resolvedOptions());
  for (const name of ['Numberformat', 'constructor', 'Locale']) {
    assert.throws(() => bound.resolvedOptions(name), { name: 'RangeError', message: /NumberFormat/ });
  }
  assert.equal(bound.isSupported('DateTimeFormat'), true);
  assert.equal(forLocale('en', { calendar: 'coptic' }).isSupported('DateTimeFormat'), false);
});

test("toFormat is given locales and options that TypeScript's Intl takes", () => {
  const stamp: Formattable = {
    toFormat: (_, locales, options) =>
      `${new Intl.NumberFormat(locales).format(0.5)} ${DATE.toLocaleString(locales, { ...options, hour: 'numeric' })}`,
  };
  assert.equal(forLocale(['de'], { timeZone: 'Asia/Tokyo' }).format('{}', stamp), '0,5 01 Uhr');
});

test('a wrong option is refused, and an unrelated one is not', () => {
  assert.throws(() => forLocale('en', { hourCycle: '24' as never }), { name: 'RangeError', message: /hourCycle/ });
  assert.throws(() => forLocale('en', { calendar: 'a b' }), { name: 'RangeError', message: /calendar/ });
  assert.throws(() => forLocale('en', { timezone: 'UTC' } as never), { name: 'TypeError', message: /Use timeZone/ });
  assert.throws(() => forLocale('en', { timeZone: 'Mars/Base' }).format('{0:long}', DATE), /RangeError.*Mars/);
  for (const options of [{ escapeHtml }, { excape: escapeHtml }, { html: true }, { autoEscape: true }, [escapeHtml]]) {
    assert.throws(() => forLocale('en', options as never), { name: 'TypeError', message: /Use escape/ });
  }
  assert.equal(forLocale('en', { theme: 'dark', escape: undefined } as never).format('{}', '<'), '<');
});

test('a null argument is named', () => {
  for (const { formatNumber, formatDate, compare } of [bound, forLocale('en')]) {
    assert.throws(() => formatNumber(12, '0', null as never), { name: 'TypeError', message: /^patternOptions/ });
    assert.throws(() => formatDate(DATE, 'long', null as never), { name: 'TypeError', message: /^patternOptions/ });
    assert.throws(() => formatNumber(12, null as never), { name: 'TypeError', message: /^optionsOrPattern/ });
    assert.throws(() => formatDate(DATE, null as never), { name: 'TypeError', message: /^optionsOrPattern/ });
    assert.throws(() => compare('a', 'b', null as never), { name: 'TypeError', message: /^options/ });
  }
});
