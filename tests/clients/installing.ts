/** What must hold however the package was installed. */
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inRoot } from '../../scripts/lib/paths.ts';
import { checkExample, findExamples } from '../docs/examples.ts';
import { REMOVE_INTL } from '../engines/engines.ts';
import { intl402, node } from './project.ts';

export async function checkFirstExample(project: string): Promise<void> {
  const [example] = findExamples(readFileSync(join(project, 'node_modules/intl402/README.md'), 'utf8'));
  assert.notDeepEqual(example.expected, []);
  await checkExample(example, project);
}

export async function checkBundleCommand(project: string): Promise<void> {
  assert.match(await intl402(project, 'bundle', '--locales', 'en,de', '--out', 'intl.js'), /^total +\d/m);
  const host = inRoot('tests/engines/hosts/node.es5.cjs');
  writeFileSync(join(project, 'use.js'), "print(new Date(0).toLocaleDateString('de', { dateStyle: 'full' }));");
  assert.equal(await node(project, host, REMOVE_INTL, 'intl.js', 'use.js'), 'Donnerstag, 1. Januar 1970\n');
}
