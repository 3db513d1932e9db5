/** `npm run build [-- --force]`: slices the data into data/, then builds the package into dist/. */
import { chmodSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { inRoot } from '../lib/paths.ts';
import { buildCommand, COMMAND_FILE } from './command.ts';
import { buildData } from './data.ts';
import { buildModules } from './modules.ts';
import { buildScriptProgram } from './script-program.ts';
import { hash, runStep } from './steps.ts';
import { buildTypes } from './types.ts';

function hashSources(...folders: string[]): string {
  const files = folders.flatMap((folder) =>
    readdirSync(inRoot(folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.ts') && !name.endsWith('.test.ts'))
      .map((name) => `${folder}/${name}`),
  );
  return hash(...files.sort().flatMap((file) => [file, readFileSync(inRoot(file))]));
}

const { force = false } = parseArgs({ options: { force: { type: 'boolean' } } }).values;
if (force) rmSync(inRoot('.stamps'), { recursive: true, force: true });

console.error('Slicing the data');
const data = await buildData(force);

console.error('Building the package');
// It uses embedded data, which exists only now.
const { buildDataModules } = await import('./data-modules.ts');
const tools = hash(hashSources('scripts/build', 'scripts/lib'), readFileSync(inRoot('package.json')));
const code = hash(tools, hashSources('packages', 'data/embedded'));
await runStep(
  'data modules',
  hash(tools, data, hashSources('packages/cli/src/packing', 'packages/core/src/packs')),
  buildDataModules,
);
await runStep('modules', code, buildModules);
await runStep('script program', code, buildScriptProgram);
await runStep('types', code, buildTypes);
await runStep('command', code, buildCommand);
chmodSync(inRoot(COMMAND_FILE), 0o755);
