/** A recipe of the docs as an app on disk. */
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { normalize } from '../../docs/examples.ts';
import type { Recipe } from '../../docs/recipes.ts';
import { clientCommand, createApp, intl402, node, run } from '../project.ts';

/** What the recipes import or run, besides the package. */
const PACKAGES = ['@types', 'i18next', 'jest', 'vitest'];

export interface App extends Recipe {
  readonly folder: string;
}

export interface Runner {
  /** Why it cannot run here. */
  readonly skip?: string | false;
  run(app: App): Promise<void>;
}

export function writeFiles(folder: string, files: Readonly<Record<string, string>>): void {
  for (const [name, code] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), code);
  }
}

export function writeApp(recipe: Recipe): App {
  const folder = createApp(`recipe-${recipe.heading.toLowerCase().replace(/\W+/g, '-')}`, PACKAGES);
  writeFiles(folder, { 'package.json': '{ "private": true }\n', ...recipe.files });
  return { ...recipe, folder };
}

/** Does what `npx` does, without the chance that it downloads anything. */
function runPackage(folder: string, name: string, ...args: string[]): Promise<string> {
  const { bin } = JSON.parse(readFileSync(clientCommand(`${name}/package.json`), 'utf8'));
  return node(folder, clientCommand(join(name, bin[name] ?? bin)), ...args);
}

export function runCommand(folder: string, [program, ...args]: readonly string[]): Promise<string> {
  if (program !== 'npx') return run(folder, program, ...args);
  const [name, ...rest] = args;
  return name === 'intl402' ? intl402(folder, ...rest) : runPackage(folder, name, ...rest);
}

/** Runs the recipe's commands, and gives what the last one printed. */
export async function runCommands({ folder, commands }: App): Promise<string> {
  let printed = '';
  for (const command of commands) printed = await runCommand(folder, command);
  return printed;
}

export function checkPrinted({ expected }: App, printed: string): void {
  assert.notDeepEqual(expected, []);
  assert.deepEqual(printed.trim().split('\n').map(normalize), expected.map(normalize));
}

export async function waitUntil(what: string, isDone: () => boolean): Promise<void> {
  for (let waited = 0; !isDone(); waited += 50) {
    assert.ok(waited < 60_000, `Gave up waiting for ${what}`);
    await setTimeout(50);
  }
}
