import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { scratchPath } from '../lib/processes.ts';
import { findInternalNames } from './internal-names.ts';
import { withProject } from './typescript.ts';

/** Each has a member of its own, for which `NAME` stands. */
const REASONS_TO_KEEP = {
  'another type has it': '(host as { NAME(): void }).NAME();',
  'a dictionary has it': '(host as Record<string, 1>).NAME;',
  'it is taken from another type': 'const { NAME: taken } = host as { NAME: 1 };',
  'an object of no type has it': 'const members: object = { NAME: 1 };',
  'a string is the name': 'hasOwn(plan, "NAME");',
  'a computed key may be the name': 'plan[host as "NAME" | "length"];',
};
const uses = Object.values(REASONS_TO_KEEP).map((code, index) => code.replaceAll('NAME', `kept${index}`));

const folder = join(scratchPath('project'), 'packages/core/src');
const FILES = {
  'tsconfig.json': '{}',
  'shared.ts': `import type { Held } from './plan.ts'; export const state = [{ find: (): Held[] => [] }];`,
  'plan.ts': `export interface Held { held: 1 }
    interface Plan { rounder: 1; length: 1; note?: 1; ${uses.map((_, index) => `kept${index}: 1`).join(';')} }
    declare const plan: Plan, host: unknown;
    const { rounder } = plan, copy: Partial<Plan> = { rounder, note: plan.note }, words = 'rounder failed'.length;
    ${uses.join('\n')}`,
};
mkdirSync(folder, { recursive: true });
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
const names = withProject(join(folder, 'tsconfig.json'), (project) =>
  findInternalNames(project, { core: ['Plan', 'Held'] }, [join(folder, 'shared.ts')]),
);

test('a required member of a listed interface is shortened', () => assert.ok(names.includes('rounder')));

const KEPT = [
  ['it is optional', 'note'],
  ['a built-in has it', 'length'],
  ['shared state leads to it', 'held'],
  ...Object.keys(REASONS_TO_KEEP).map((reason, index) => [reason, `kept${index}`]),
];
for (const [reason, name] of KEPT) test(`a name is kept when ${reason}`, () => assert.ok(!names.includes(name)));
