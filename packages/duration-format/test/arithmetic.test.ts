import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { DurationFormat } from 'intl402/duration-format';
import 'intl402/duration-format/locale-data/en';

const BILLION = 10n ** 9n;
const LIMIT = 2n ** 53n * BILLION;

const format = new DurationFormat('en', { seconds: 'numeric', fractionalDigits: 9 });

function check(seconds: number, milliseconds: number, microseconds: number, nanoseconds: number): void {
  const total =
    ((BigInt(seconds) * 1000n + BigInt(milliseconds)) * 1000n + BigInt(microseconds)) * 1000n + BigInt(nanoseconds);
  const run = (): string => format.format({ seconds, milliseconds, microseconds, nanoseconds });
  if (total >= LIMIT) assert.throws(run, RangeError);
  else assert.equal(run(), `${total / BILLION}.${String(total % BILLION).padStart(9, '0')}`);
}

/** Integers of every magnitude up to `maximum`. */
function counts(maximum: number): fc.Arbitrary<number> {
  return fc.oneof(fc.constant(0), fc.double({ min: 1, max: maximum, noNaN: true }).map(Math.floor));
}

test('sums equal those of BigInt', () => {
  fc.assert(fc.property(counts(1e16), counts(1e19), counts(1e22), counts(1e25), check), { seed: 402, numRuns: 3000 });
});

test('the limit of 2^53 seconds is exact to the nanosecond', () => {
  const property = fc.property(
    counts(4e18),
    counts(4e21),
    fc.constantFrom(-1n, 0n),
    (milliseconds, microseconds, step) => {
      const rest = LIMIT + step - BigInt(milliseconds) * 10n ** 6n - BigInt(microseconds) * 1000n;
      check(Number(rest / BILLION), milliseconds, microseconds, Number(rest % BILLION));
    },
  );
  fc.assert(property, { seed: 402, numRuns: 1000 });
});
