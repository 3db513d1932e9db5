import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import 'intl402/date-time-format/locale-data/de';
import 'intl402/date-time-format/locale-data/en';
import { compileLdml, type LdmlKind } from '../src/ldml.ts';

/** A Friday, which ISO 8601 counts to the last week of 2020. */
const TIME = Date.UTC(2021, 0, 1, 9, 34, 5, 678);

function format(locale: string, text: string, kind: LdmlKind, timeZone = '+05:30'): string {
  return compileLdml(locale, text, kind, { timeZone })(TIME);
}

test('patterns have quotes, quarters, weeks and offsets', () => {
  assert.equal(format('en', "yyyy-MM-dd'T'HH:mm:ss.SSSSXXX", 'pattern'), '2021-01-01T15:04:05.6780+05:30');
  assert.equal(format('en', "h 'o''clock' a, ''yy", 'pattern'), "3 o'clock PM, '21");
  assert.equal(format('en', 'Q QQQ QQQQ D F A', 'pattern'), '1 Q1 1st quarter 1 1 54245678');
  assert.equal(format('de', 'Y-ww-e W', 'pattern'), '2020-53-5 0');
  assert.equal(format('en', 'Y-ww-e W', 'pattern'), '2021-01-6 1');
  assert.equal(format('en', 'X x Z ZZZZ ZZZZZ VV', 'pattern', 'UTC'), 'Z +00 +0000 GMT+00:00 Z UTC');
});

test("skeletons take the locale's order and hour cycle", () => {
  assert.equal(format('de', 'yMMMdjm', 'skeleton'), '1. Jan. 2021, 15:04');
  assert.equal(format('en', 'yQQQ', 'skeleton'), 'Q1 2021');
});

test('an unknown field and an open quote are named', () => {
  assert.throws(() => format('en', 'yyyy-MM-ddTHH', 'pattern'), { name: 'RangeError', message: /"T".*quotes/ });
  assert.throws(() => format('en', "h 'o", 'pattern'), { name: 'RangeError', message: /not closed/ });
});

test('any text either formats or is a RangeError', () => {
  const run = fc.tuple(
    fc.constantFrom(..."GyYurUQqMLwWdDFEecabBhHKkjmsSAzZOvVXxT' {0\ud800".split('')),
    fc.integer({ min: 1, max: 7 }),
  );
  const text = fc
    .array(run, { maxLength: 4 })
    .map((runs) => runs.map(([letter, count]) => letter.repeat(count)).join(''));
  const property = fc.property(text, fc.constantFrom<LdmlKind>('pattern', 'skeleton'), (source, kind) => {
    try {
      assert.doesNotMatch(format('en', source, kind), /undefined|NaN/);
    } catch (error) {
      if (!(error instanceof RangeError && error.message.startsWith(`Invalid date ${kind}`))) throw error;
    }
  });
  fc.assert(property, { seed: 402, numRuns: 5000 });
});
