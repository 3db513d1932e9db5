import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import fc from 'fast-check';
import { PluralRules } from 'intl402/plural-rules';
import { LOCALES } from '../../../scripts/lib/locales.ts';
import { readSupplemental } from '../../../scripts/lib/sources.ts';
import { compileRules } from '../../../scripts/slicers/plural-rules/compile.ts';
import { CATEGORIES, selectForQuantity } from '../src/rules.ts';

const require = createRequire(import.meta.url);
for (const locale of LOCALES) require(`intl402/plural-rules/locale-data/${locale}`);

const SOURCES = {
  cardinal: readSupplemental('plurals')['plurals-type-cardinal'],
  ordinal: readSupplemental('ordinals')['plurals-type-ordinal'],
};

/** Each sample of a rule as its digits and exponent, with ranges such as "0.0~1.5" written out. */
function* samplesOf(rule) {
  for (const [, first, last, exponent] of rule.slice(rule.indexOf('@')).matchAll(/([\d.]+)(?:~([\d.]+)|c(\d+))?/g)) {
    const places = first.split('.')[1]?.length ?? 0;
    const [start, end] = [first, last ?? first].map((digits) => Number(digits.replace('.', '')));
    for (let units = start; units <= end; units++) {
      yield { digits: (units / 10 ** places).toFixed(places), places, exponent: Number(exponent ?? 0) };
    }
  }
}

for (const [type, byLocale] of Object.entries(SOURCES)) {
  test(`every sample of CLDR's ${type} rules`, () => {
    let count = 0;
    for (const [locale, source] of Object.entries(byLocale)) {
      const rules = compileRules(source);
      const isAvailable = PluralRules.supportedLocalesOf(locale).length > 0;
      for (const [key, rule] of Object.entries(source)) {
        const category = key.replace('pluralRule-count-', '');
        for (const { digits, places, exponent } of samplesOf(rule)) {
          count++;
          const [integer, fraction = ''] = digits.split('.');
          const quantity = { integer, fraction, fractionLength: places, exponent };
          assert.equal(CATEGORIES[selectForQuantity(rules, quantity)], category, `${locale} ${digits}c${exponent}`);
          // No option sets the exponent directly, so those samples stop at the compiled rules.
          if (!isAvailable || exponent !== 0) continue;
          const plurals = new PluralRules(locale, { type, minimumFractionDigits: places });
          assert.equal(plurals.select(Number(digits)), category, `${locale} ${digits}`);
        }
      }
    }
    assert.ok(count > 2000);
  });
}

test('the notation gives the exponent', () => {
  assert.equal(new PluralRules('fr').select(3200000), 'other');
  assert.equal(new PluralRules('fr', { notation: 'compact' }).select(3200000), 'many');
  assert.equal(new PluralRules('ru', { notation: 'compact' }).select(1231), 'many');
});

test('values beyond doubles keep their last digits', () => {
  const russian = new PluralRules('ru');
  assert.equal(russian.select(10n ** 30n + 1n), 'one');
  assert.equal(russian.select('1000000000000000000000000000022'), 'few');
  assert.equal(new PluralRules('fr').select(1e21), 'many');
});

test('trailing zeros never hide the operand t', () => {
  for (let places = 3; places <= 100; places++) {
    for (const notation of ['standard', 'scientific']) {
      const icelandic = new PluralRules('is', { minimumFractionDigits: places, notation });
      assert.deepEqual(
        [0.2, 0.1, 1.2, 0.11, 0.21, 1].map((value) => icelandic.select(value)).join(),
        'other,one,other,other,one,one',
      );
    }
  }
  assert.equal(new PluralRules('is', { maximumFractionDigits: 40 }).select('0.200000000000000000000000000021'), 'one');
});

test('the quick way for whole numbers gives what the way for strings gives', () => {
  const counts = fc.oneof(
    fc.integer({ min: -30, max: 130 }),
    fc.nat(5000).map((count) => count * 1000),
    fc.integer({ min: -(2 ** 33), max: 2 ** 33 }),
  );
  const options = fc.record({
    type: fc.constantFrom('cardinal', 'ordinal'),
    minimumFractionDigits: fc.constantFrom(0, 0, 1),
  });
  const property = fc.property(
    fc.constantFrom(...Object.keys(SOURCES.cardinal)),
    options,
    fc.array(counts, { minLength: 20 }),
    (locale, chosen, values) => {
      const rules = new PluralRules(locale, chosen);
      for (const value of values) assert.equal(rules.select(value), rules.select(String(value)));
    },
  );
  fc.assert(property, { seed: 402, numRuns: 1500 });
});

test('ranges', () => {
  assert.equal(new PluralRules('sl').selectRange(102, 201), 'few');
  assert.equal(new PluralRules('en').selectRange(1, 1.0001), 'one');
  assert.throws(() => new PluralRules('en').selectRange(1, 'x'), /^RangeError: The end of the range/);
});
