/** Cases modelled on public bug reports against other implementations. `expected` is Node 26's result. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { guarded, HOSTS } from '../hosts/hosts.ts';
import { bundle, type BundleFlags } from './bundles.ts';
import { ENGINE_NAMES, findEngine, REMOVE_INTL, whyAbsent } from './engines.ts';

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

function bundleFor(faults: readonly Fault[], flags: BundleFlags): string {
  const locales = [...new Set(faults.flatMap((fault) => fault.locales))].join(',');
  return bundle({ locales, collations: 'phonebk', dictionaries: 'ja', ...flags });
}

function check(title: string, skip: string | false, evaluate: (faults: Fault[], code: string) => Promise<unknown[]>) {
  test(`reported faults ${title}`, { skip }, async (context) => {
    for (const faults of GROUPS) {
      const results = await evaluate(faults, `[${faults.map(({ expr }) => guarded(expr)).join(',\n')}]`);
      for (const [index, { kind, url, expected }] of faults.entries()) {
        await context.test(`${kind}, after ${url}`, () => assert.deepEqual(results[index], expected));
      }
    }
  });
}

for (const name of ENGINE_NAMES) {
  const engine = findEngine(name);
  check(`on ${name}`, !engine && whyAbsent(name), (faults, code) =>
    engine!.evaluate([REMOVE_INTL, bundleFor(faults, { force: true })], code),
  );
}

for (const [name, host] of Object.entries(HOSTS)) {
  check(`over the Intl of ${name}`, host.skip, (faults, code) => host.evaluate([bundleFor(faults, {})], code));
}
