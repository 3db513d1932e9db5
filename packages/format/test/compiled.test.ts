/** Kept templates against those that are run as they are compiled. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import 'intl402/locale-data/en';
import { forLocale, format } from '../src/index.ts';
import { localizer } from '../src/localizer.ts';
import { runSample, samples, type Sample } from './samples.ts';

function outcome(fill: () => string): string {
  try {
    return fill();
  } catch (error) {
    return String(error);
  }
}

function assertSameEitherWay(fill: () => string): void {
  const { runKept } = localizer;
  const kept = outcome(fill);
  localizer.runKept = undefined;
  const atOnce = outcome(fill);
  localizer.runKept = runKept;
  assert.equal(kept, atOnce);
}

test('a kept template gives the same text or error, also with other values', () => {
  assert.ok(localizer.runKept);
  const property = fc.property(samples, samples, ([, escapes, template, values], [, , , otherValues]) => {
    for (const places of [values, otherValues, values.slice(0, 1)]) {
      const sample: Sample = ['en', escapes, template, places];
      assertSameEitherWay(() => runSample(forLocale, sample));
    }
  });
  fc.assert(property, { seed: 17, numRuns: 3000 });
});

test('rounding in floating point gives what the exact digits give', () => {
  const parts = ['|||>|^|=|*<|😀>|0=', '||+|-| ', '|||0', '||4|14', '|,', '||.0|.1|.2|.2|.3|.9|.10', '|d|f|f|f|%'];
  const specifier = fc.tuple(...parts.map((part) => fc.constantFrom(...part.split('|'))));
  const nearTie = fc
    .tuple(fc.integer(), fc.nat(10), fc.constantFrom(0, 0, 2 ** -52, -(2 ** -53)))
    .map(([digits, places, error]) => ((digits + 0.5) / 10 ** places) * (1 + error));
  const large = fc.tuple(fc.maxSafeInteger(), fc.nat(12)).map(([digits, places]) => digits / 10 ** places);
  const number = fc.oneof(nearTie, large, fc.integer(), fc.double(), fc.constantFrom(0, -0, 999.9995, 0.5 - 2 ** -54));
  const property = fc.property(specifier, number, (pieces, value) => {
    assertSameEitherWay(() => format(`{0:${pieces.join('')}}`, value));
  });
  fc.assert(property, { seed: 18, numRuns: 15000, unbiased: true });
});

test('of two faults, a malformed template gives the one that comes first', () => {
  assert.throws(() => format('{0:zz} }', 1), /Invalid specifier "zz"/);
  assert.throws(() => format('{0:{1:zz}', 1, 2), /Invalid specifier "zz"/);
  assert.throws(() => format('{n, number', { n: 1 }), /ICU message syntax/);
  assert.throws(() => format('{n, number', { 'n, number': 1 }), /not closed/);
  assert.throws(() => format('{5} }', 1), /A single "}"/);
  assert.throws(
    () => format('{a:select x{{}} other{{1}}}', { a: 'x' }, 1),
    /both automatic and numbered, at position 13/,
  );
});

test('a value may fill the template that it is in', () => {
  const template = '{0:plural other{# {1:>{2}} #}}';
  const inner = { toFormat: () => format(template, 7, 'x', 3) };
  assert.equal(format(template, 2, inner, 1), '2 7   x 7 2');
});

test('templates with the same text are kept apart', () => {
  const { fmt } = forLocale('en');
  assert.deepEqual([fmt(['$', ''], 1), fmt(['', '$'], 1), fmt(['$$']), format('$$')], ['$1', '1$', '$$', '$$']);
  assert.deepEqual([format('__proto__'), format('constructor'), format('')], ['__proto__', 'constructor', '']);
});
