import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createPolyfilledRealm, createRealm } from './realms.ts';

const FLAGS = { locales: 'en,de,th', 'time-zones': 'Europe/Berlin', calendars: 'hebrew' };

const CASES: [answer: boolean, service: string, locales?: string | string[], options?: object][] = [
  [true, 'NumberFormat'],
  [true, 'NumberFormat', 'de-DE'],
  [true, 'NumberFormat', ['tlh', 'fr', 'de']],
  [false, 'NumberFormat', 'fr'],
  [false, 'NumberFormat', 'de-AT'],
  [false, 'NumberFormat', 'tlh'],
  [false, 'NumberFormat', 'de_DE'],
  [true, 'NumberFormat', 'de', { numberingSystem: 'THAI', style: 'unit', unit: 'meter' }],
  [false, 'NumberFormat', 'de', { numberingSystem: 'klingon' }],
  [false, 'NumberFormat', 'de-u-nu-klingon'],
  [false, 'NumberFormat', 'de', { style: 'unit', unit: 'furlong' }],
  [false, 'NumberFormat', 'de', { style: 'currency' }],
  [true, 'NumberFormat', 'de-u-ca-coptic'],
  [true, 'DateTimeFormat', 'de', { calendar: 'hebrew', timeZone: 'Europe/Berlin' }],
  [true, 'DateTimeFormat', 'de-u-ca-coptic', { calendar: 'buddhist' }],
  [false, 'DateTimeFormat', 'de-u-ca-coptic'],
  [false, 'DateTimeFormat', 'de', { timeZone: 'Asia/Tokyo' }],
  [false, 'Collator', 'de', { collation: 'phonebk' }],
  [true, 'DisplayNames', 'de'],
  [true, 'Segmenter', 'th'],
  [false, 'Segmenter', 'th', { granularity: 'word' }],
  [true, 'StringSearch', 'de', { wholeWord: true }],
  [false, 'StringSearch', 'th', { wholeWord: true }],
  [false, 'StringSearch', 'tlh'],
  [true, 'Locale', 'tlh'],
  [false, 'MessageFormat', 'de'],
  [false, 'constructor', 'de'],
  [false, '__proto__', 'de'],
  [false, 'getCanonicalLocales', 'de'],
];

test('isSupported answers for that very combination, every time, and reports nothing', () => {
  const { intl402, warnings } = createPolyfilledRealm(FLAGS);
  for (const [answer, ...request] of [...CASES, ...CASES]) {
    assert.equal(intl402.isSupported(...request), answer, JSON.stringify(request));
  }
  assert.deepEqual(warnings, []);
  assert.throws(() => intl402.isSupported(undefined as never), /takes a service such as "NumberFormat"/);
});

test('what it found missing is still reported on use', () => {
  const { intl402, warnings } = createPolyfilledRealm(FLAGS);
  assert.equal(intl402.isSupported('Collator', 'de-u-co-phonebk'), false);
  assert.equal(new intl402.Collator('de-u-co-phonebk').resolvedOptions().collation, 'default');
  assert.match(warnings.join(), /intl402\/collations\/phonebk/);
});

test("a name means the host's service where that was kept, and a constructor means itself", () => {
  const realm = createRealm();
  realm.runBundle(FLAGS);
  const { isSupported, RelativeTimeFormat } = realm.intl402;
  assert.deepEqual([isSupported('RelativeTimeFormat', 'fr'), isSupported(RelativeTimeFormat, 'fr')], [true, false]);
  assert.equal(isSupported('RelativeTimeFormat', 'fr', { numberingSystem: 'klingon' }), false);
});
