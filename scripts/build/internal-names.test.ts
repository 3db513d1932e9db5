import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findInternalNames, readBuiltInNames } from './internal-names.ts';

const PLAN = 'interface Plan { readonly rounder: number; readonly length: number; readonly note?: string }';
const builtIns = readBuiltInNames();

function shortenedWith(file: string, code: string): string[] {
  const sources = new Map([
    ['packages/core/src/plan.ts', PLAN],
    [`packages/${file}`, code],
  ]);
  return findInternalNames(sources, { core: ['Plan'] }, builtIns);
}

test('the required members of a listed interface are shortened, but not one that a built-in has', () => {
  assert.deepEqual(shortenedWith('core/src/use.ts', 'throw new Error(`The rounder ${plan.rounder} failed.`);'), [
    'rounder',
  ]);
});

const REASONS_TO_KEEP = [
  ['another interface has it', 'core/src/other.ts', 'interface Manifest { rounder: string }'],
  ['an interface of that name in another package has it', 'locale/src/other.ts', 'interface Plan { rounder: 1 }'],
  ['a type literal has it', 'core/src/other.ts', 'const value = (host as { rounder(): void }).rounder;'],
  ['a string is the name', 'core/src/other.ts', 'hasOwn(plan, "rounder");'],
  ['a list in a string has the name', 'core/src/other.ts', 'const names = "shift rounder".split(" ");'],
  ['it is exported', 'core/src/index.ts', 'export { rounder } from "./other.ts";'],
  ['shared state has it', 'core/src/other.ts', 'sharedState("owner", { rounder: 1 });'],
  ['shared state holds the type', 'core/src/other.ts', 'sharedState("owner", [] as Plan[]);'],
  ['the registry leads to the type', 'core/src/other.ts', 'type Held = Plan[]; interface Registry { held: Held }'],
  ['a public type leads to the type', 'locale/src/types.ts', 'export interface Result { plan: Plan }'],
  ['the installer exposes it', 'locale/src/feature.ts', 'const feature = { helpers: { rounder } };'],
];

for (const [reason, file, code] of REASONS_TO_KEEP) {
  test(`a name is kept when ${reason}`, () => assert.deepEqual(shortenedWith(file, code), []));
}
