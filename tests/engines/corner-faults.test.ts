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

/** These kinds depend on what else is loaded, or change their realm. So each has a realm with only its own locales. */
const needsOwnRealm = ({ kind }: Fault): boolean => /^locale\/(empty-data|less-narrow|device-name|species)$/.test(kind);
const GROUPS = [
  FAULTS.filter((fault) => !needsOwnRealm(fault)),
  ...FAULTS.filter(needsOwnRealm).map((fault) => [fault]),
];

const scripts = GROUPS.map((faults) =>
  bundle({
    locales: [...new Set(['en', ...faults.flatMap((fault) => fault.locales)])].join(),
    features: faults.length > 1 ? 'Locale,NumberFormat,DateTimeFormat,DurationFormat' : 'NumberFormat,DateTimeFormat',
    'time-zones': 'none',
    force: true,
  }),
);

for (const name of ['node26', 'hermes', 'quickjs', 'duktape', 'mujs', 'node010'] as const) {
  const engine = findEngine(name);
  test(`corner faults on ${name}`, { skip: !engine && whyAbsent(name) }, async (context) => {
    for (const [group, faults] of GROUPS.entries()) {
      const expression = `[${faults.map((fault) => fault.expr).join(',\n')}]`;
      const results = await engine!.evaluate<unknown[]>([REMOVE_INTL, scripts[group]], expression);
      for (const [index, { kind, expr, expected }] of faults.entries()) {
        await context.test(`${kind}: ${expr}`, () => assert.deepEqual(results[index], expected));
      }
    }
  });
}
