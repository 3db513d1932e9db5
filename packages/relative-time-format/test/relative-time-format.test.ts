import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import fc from 'fast-check';
import { NumberFormat } from 'intl402/number-format';
import { PluralRules } from 'intl402/plural-rules';
import { RelativeTimeFormat, type RelativeTimeFormatStyle } from 'intl402/relative-time-format';
import { isOfferedFor } from '../../../scripts/lib/coverage.ts';
import { LOCALES } from '../../../scripts/lib/locales.ts';
import { readMain } from '../../../scripts/lib/sources.ts';
import { UNITS } from '../src/units.ts';

const require = createRequire(import.meta.url);
for (const locale of LOCALES) require(`intl402/relative-time-format/locale-data/${locale}`);

const STYLES: RelativeTimeFormatStyle[] = ['long', 'short', 'narrow'];

test("every locale, style and unit gives CLDR's pattern or phrase", () => {
  for (const locale of LOCALES.filter((tag) => tag !== 'und' && isOfferedFor('relative-time-format', tag))) {
    const { fields } = readMain('dates', locale, 'dateFields').dates;
    const numbers = new NumberFormat(locale);
    // A language without rules has only "other", as Japanese has.
    const plurals = new PluralRules([locale, 'ja'], { localeMatcher: 'lookup' });
    for (const style of STYLES) {
      const format = new RelativeTimeFormat(locale, { style, numeric: 'auto' });
      for (const unit of UNITS) {
        const field = fields[style === 'long' ? unit : `${unit}-${style}`];
        for (const value of [-11, -2, -1, 0, 1, 1.5, 2, 4]) {
          const patterns = field[`relativeTime-type-${value < 0 ? 'past' : 'future'}`];
          const pattern =
            patterns[`relativeTimePattern-count-${plurals.select(value)}`] ??
            patterns['relativeTimePattern-count-other'];
          const expected = field[`relative-type-${value}`] ?? pattern.replace('{0}', numbers.format(Math.abs(value)));
          assert.equal(format.format(value, unit), expected, `${locale} ${style} ${value} ${unit}`);
        }
      }
    }
  }
});

test('the sign chooses the tense, and the rounded magnitude the plural form', () => {
  const format = new RelativeTimeFormat('en-US');
  assert.equal(format.format(-1, 'week'), '1 week ago');
  assert.equal(format.format(-0, 'days'), '0 days ago');
  assert.equal(format.format(0, 'days'), 'in 0 days');
  assert.equal(format.format(1.0001, 'day'), 'in 1 day');
  assert.equal(format.format(0.0025, 'day'), 'in 0.003 days');
});

test('a phrase is for its exact value only', () => {
  const format = new RelativeTimeFormat('de', { numeric: 'auto' });
  assert.equal(format.format(-0, 'day'), 'heute');
  assert.equal(format.format(2, 'day'), 'übermorgen');
  assert.equal(format.format(0.004, 'day'), 'in 0,004 Tagen');
});

test('the numbering system comes from the option, the tag or the locale', () => {
  assert.equal(new RelativeTimeFormat('ne').format(14, 'day'), '१४ दिनमा');
  assert.equal(new RelativeTimeFormat('ne-NP', { numberingSystem: 'latn' }).format(14, 'day'), '14 दिनमा');
  assert.equal(new RelativeTimeFormat('en-u-nu-thai').format(14, 'day'), 'in ๑๔ days');
});

test('the number is that of NumberFormat, in every locale and by either path', () => {
  const systems = [undefined, 'latn', 'arab', 'arabext', 'hanidec'];
  const whole = fc.tuple(fc.nat(10), fc.integer({ min: -1, max: 1 })).map(([power, step]) => 10 ** power + step);
  const values = fc.sample(fc.oneof(whole, fc.nat(), fc.double({ min: 0, max: 1e30, noNaN: true })), {
    seed: 1,
    numRuns: 997,
  });
  let turn = 0;
  for (const locale of LOCALES) {
    for (const numberingSystem of systems) {
      const times = new RelativeTimeFormat(locale, { numberingSystem });
      // A locale without relative times of its own resolves to another.
      const numbers = new NumberFormat(times.resolvedOptions().locale, { numberingSystem });
      for (const value of [99, 100, 999, 1000, 10_000, values[turn++ % values.length]]) {
        const parts = times.formatToParts(value, 'day');
        assert.equal(times.format(value, 'day'), parts.map((part) => part.value).join(''));
        const shown = parts.flatMap(({ unit, ...part }) => (unit ? part : []));
        const expected = numbers.formatToParts(value);
        if (parts.length > 1) assert.deepEqual(shown, expected, `${locale} ${numberingSystem}`);
      }
    }
  }
});

test('a form without a number is one literal', () => {
  assert.deepEqual(new RelativeTimeFormat('ar').formatToParts(2, 'day'), [{ type: 'literal', value: 'خلال يومين' }]);
});

test('the parts join to the string', () => {
  const options = fc.record({ style: fc.constantFrom(...STYLES), numeric: fc.constantFrom('always', 'auto') });
  const values = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double({ noNaN: true, noDefaultInfinity: true }));
  const units = fc.constantFrom(...UNITS);
  const property = fc.property(fc.constantFrom(...LOCALES), options, values, units, (locale, chosen, value, unit) => {
    const format = new RelativeTimeFormat(locale, chosen);
    const parts = format.formatToParts(value, `${unit}s`);
    assert.equal(parts.map((part) => part.value).join(''), format.format(value, unit));
    assert.ok(parts.every((part) => part.value !== '' && (part.type === 'literal' || part.unit === unit)));
  });
  fc.assert(property, { seed: 402, numRuns: 500 });
});

test('errors name the value and what is allowed', () => {
  const format = new RelativeTimeFormat('en');
  assert.throws(() => format.format(NaN, 'day'), { name: 'RangeError', message: /NaN.*finite/ });
  for (const unit of ['decade', 'dayss', '', '__proto__']) {
    assert.throws(() => format.format(1, unit as never), { name: 'RangeError', message: /Invalid unit.*"second"/ });
  }
});
