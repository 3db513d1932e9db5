/** Faults that other engines' suites and a reading of the spec showed. `oracle` says where `expected` comes from. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { bundle } from './bundles.ts';
import { findEngine, REMOVE_INTL, whyAbsent } from './engines.ts';

interface Fault {
  readonly kind: string;
  readonly expr: string;
  readonly locales: readonly string[];
  readonly expected: unknown;
}

const FAULTS = JSON.parse(readFileSync(new URL('corner-faults.json', import.meta.url), 'utf8')) as Fault[];

/** Each case has a realm of its own, with English and its own locales only. */
const scripts = FAULTS.map(({ locales }) =>
  bundle({
    locales: [...new Set(['en', ...locales])].join(),
    features: 'Locale,NumberFormat,DateTimeFormat,DurationFormat',
    'time-zones': 'none',
    force: true,
  }),
);

for (const name of ['node26', 'hermes', 'quickjs', 'duktape', 'mujs', 'node010'] as const) {
  const engine = findEngine(name);
  test(`corner faults on ${name}`, { skip: !engine && whyAbsent(name) }, async (context) => {
    for (const [index, { kind, expr, expected }] of FAULTS.entries()) {
      await context.test(`${kind}: ${expr}`, async () => {
        assert.deepEqual(await engine!.evaluate([REMOVE_INTL, scripts[index]], expr), expected);
      });
    }
  });
}
