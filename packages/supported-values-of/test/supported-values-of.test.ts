import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { DisplayNames } from 'intl402/display-names';
import 'intl402/display-names/locale-data/en';
import { supportedValuesOf, type SupportedValuesKey } from 'intl402/supported-values-of';

const require = createRequire(import.meta.url);

const EXAMPLES: [key: SupportedValuesKey, listed: string, unlisted: string][] = [
  ['calendar', 'ethioaa', 'ethiopic-amete-alem'],
  ['currency', 'DEM', 'QQQ'],
  ['numberingSystem', 'hanidec', 'roman'],
  ['timeZone', 'Asia/Kolkata', 'Asia/Calcutta'],
  ['unit', 'mile-scandinavian', 'furlong'],
];

test('each list is fresh, sorted, and holds canonical values once', () => {
  for (const [key, listed, unlisted] of EXAMPLES) {
    supportedValuesOf(key).length = 0;
    const values = supportedValuesOf(key);
    assert.deepEqual(values, [...new Set(values)].sort());
    assert.ok(values.includes(listed) && !values.includes(unlisted), key);
  }
});

test('every currency and calendar has a name in English', () => {
  for (const type of ['currency', 'calendar'] as const) {
    const names = new DisplayNames('en', { type, fallback: 'none' });
    for (const code of supportedValuesOf(type)) assert.ok(names.of(code), code);
  }
});

test('a collation is listed once it is loaded', () => {
  assert.ok(!supportedValuesOf('collation').includes('phonebk'));
  require('intl402/collations/phonebk');
  assert.ok(supportedValuesOf('collation').includes('phonebk'));
});

test('an unknown key is refused with the known ones', () => {
  for (const key of ['calendars', 'constructor', '__proto__', undefined]) {
    assert.throws(() => supportedValuesOf(key as never), { name: 'RangeError', message: /"calendar", "collation"/ });
  }
});
