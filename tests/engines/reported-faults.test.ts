/** Cases modelled on public bug reports against other implementations. `expected` is Node 26's result. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { bundle } from './bundles.ts';
import { ENGINE_NAMES, findEngine, REMOVE_INTL, whyAbsent, type Engine } from './engines.ts';

interface Fault {
  readonly url: string;
  readonly kind: string;
  readonly expr: string;
  readonly locales: readonly string[];
  readonly expected: unknown;
}

const FAULTS = JSON.parse(readFileSync(new URL('reported-faults.json', import.meta.url), 'utf8')) as Fault[];

/** Negotiation depends on what else is loaded, so each matcher case has a script with only its own locales. */
const isMatcherCase = (fault: Fault): boolean => fault.kind.startsWith('matcher/');
const GROUPS = [
  FAULTS.filter((fault) => !isMatcherCase(fault)),
  ...FAULTS.filter(isMatcherCase).map((fault) => [fault]),
];

function bundleFor(faults: readonly Fault[]): string {
  const locales = [...new Set(faults.flatMap((fault) => fault.locales))].join(',');
  return bundle({ locales, collations: 'phonebk', dictionaries: 'ja', force: true });
}

function evaluateAll(engine: Engine, faults: readonly Fault[]): Promise<unknown[]> {
  const guarded = faults.map(
    ({ expr }) => `(function () { try { return ${expr}; } catch (e) { return 'threw ' + e; } })()`,
  );
  return engine.evaluate([REMOVE_INTL, bundleFor(faults)], `[${guarded.join(',\n')}]`);
}

for (const name of ENGINE_NAMES) {
  const engine = findEngine(name);
  test(`reported faults on ${name}`, { skip: !engine && whyAbsent(name) }, async (context) => {
    for (const faults of GROUPS) {
      const results = await evaluateAll(engine!, faults);
      for (const [index, { kind, url, expected }] of faults.entries()) {
        await context.test(`${kind}, after ${url}`, () => assert.deepEqual(results[index], expected));
      }
    }
  });
}
