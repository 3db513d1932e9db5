import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as oracle from '@formatjs/ecma402-abstract';
import fc from 'fast-check';
import { initializePluralRules } from '../../plural-rules/src/initialize.ts';
import { resolvePlural } from '../../plural-rules/src/resolve-plural.ts';
import { toDecimal, toIntlMathematicalValue } from '../src/decimal.ts';
import { setNumberFormatDigitOptions } from '../src/digit-options.ts';
import { roundExactly } from '../src/round-exactly.ts';
import { roundQuickly } from '../src/round.ts';
import { createRounder, fractionDigitsOf } from '../src/rounder.ts';
import 'intl402/plural-rules/locale-data/ru';

const HALF_MODES = ['halfCeil', 'halfFloor', 'halfExpand', 'halfTrunc', 'halfEven'];

/** Few digits make ties and carries common. */
const shortDecimals = fc
  .tuple(fc.constantFrom('', '-'), fc.stringMatching(/^[0-9][0459]{0,8}$/), fc.integer({ min: -14, max: 10 }))
  .map(([sign, digits, exponent]) => Number(`${sign}${digits}e${exponent}`));
const numbers = fc.oneof(shortDecimals, shortDecimals, fc.double({ min: -1e16, max: 1e16, noNaN: true }));

const digitOptions = fc.record(
  {
    minimumFractionDigits: fc.integer({ min: 0, max: 2 }),
    maximumFractionDigits: fc.oneof(fc.integer({ min: 2, max: 6 }), fc.integer({ min: 2, max: 30 })),
    minimumSignificantDigits: fc.integer({ min: 1, max: 2 }),
    maximumSignificantDigits: fc.integer({ min: 2, max: 18 }),
    roundingMode: fc.constantFrom(...HALF_MODES),
    roundingPriority: fc.constantFrom('auto', 'morePrecision', 'lessPrecision'),
    trailingZeroDisplay: fc.constantFrom('auto', 'stripIfInteger'),
  },
  { requiredKeys: [] },
);

function show(quantity) {
  return `${quantity.isNegative ? '-' : ''}${quantity.integer}.${fractionDigitsOf(quantity)}e${quantity.exponent}`;
}

test('the floating-point path equals the exact one', () => {
  const notations = fc.constantFrom('standard', 'standard', 'scientific', 'engineering', 'compact');
  let taken = 0;
  const property = fc.property(
    numbers,
    digitOptions,
    notations,
    fc.constantFrom(0, 2),
    (x, options, notation, shift) => {
      const rounder = createRounder(
        setNumberFormatDigitOptions(options, 0, 3, notation),
        notation,
        '000044448888c',
        shift,
      );
      const quick = roundQuickly(rounder, x);
      if (!quick) return;
      taken++;
      const exact = roundExactly(rounder, toDecimal(x));
      assert.deepEqual([show(quick), quick.isZero], [show(exact), exact.isZero]);
      if (notation !== 'standard') assert.equal(quick.magnitude, exact.magnitude);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 20_000 });
  assert.ok(taken > 5000);
});

test("exact rounding equals FormatJS's ToRawFixed and ToRawPrecision", () => {
  const modes = fc.constantFrom('ceil', 'floor', 'expand', 'trunc', ...HALF_MODES);
  const increments = fc.constantFrom(1, 2, 5, 25, 2000, 2500, 5000);
  const property = fc.property(
    shortDecimals,
    modes,
    fc.integer({ min: 1, max: 6 }),
    increments,
    (x, roundingMode, count, roundingIncrement) => {
      const round = (options) => {
        const digits = setNumberFormatDigitOptions({ roundingMode, ...options }, 0, 3, 'standard');
        const quantity = roundExactly(createRounder(digits, 'standard', '', 0), toDecimal(x));
        return `${quantity.integer}.${fractionDigitsOf(quantity)}`.replace(/\.$/, '');
      };
      const absolute = oracle.ToIntlMathematicalValue(String(Math.abs(x)));
      const mode = oracle.GetUnsignedRoundingMode(roundingMode, x < 0);
      assert.equal(
        round({ minimumFractionDigits: count, maximumFractionDigits: count, roundingIncrement }),
        oracle.ToRawFixed(absolute, count, count, roundingIncrement, mode).formattedString,
      );
      assert.equal(
        round({ maximumSignificantDigits: count }),
        oracle.ToRawPrecision(absolute, 1, count, mode).formattedString,
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('the shortcut for integers equals the general path', () => {
  const property = fc.property(fc.oneof(fc.integer(), fc.nat(200)), digitOptions, (integer, options) => {
    const { plan } = initializePluralRules('ru', options);
    assert.equal(resolvePlural(plan, integer), resolvePlural(plan, toDecimal(integer)));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('a string is read as Number reads it, or is NaN', () => {
  const pieces = fc.constantFrom(...'0 1 9 00 . e E - + x b o f _ n Infinity 308 324'.split(' '), ' ', '\n');
  const property = fc.property(fc.array(pieces, { maxLength: 6 }), (list) => {
    const value = toIntlMathematicalValue(list.join(''));
    const number =
      typeof value === 'number' ? value : Number(`${value.isNegative ? '-' : ''}0.${value.digits}e${value.point}`);
    assert.equal(number, Number(list.join('')));
  });
  fc.assert(property, { seed: 1, numRuns: 10_000 });
});

test('long hexadecimal strings are exact, up to the largest double', () => {
  const big = 2n ** 1000n + 1n;
  assert.deepEqual(toIntlMathematicalValue(`0x${big.toString(16)}`), toIntlMathematicalValue(big));
  assert.equal(toIntlMathematicalValue(`0x1${'0'.repeat(256)}`), Infinity);
  assert.equal(toIntlMathematicalValue(`-1e${'9'.repeat(400)}`), -Infinity);
});
