/** `npm run build [-- --force]`: slices the data into data/, then builds the package into dist/. */
import { chmodSync, readdirSync, rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { COMMAND_FILE, inRoot } from '../lib/paths.ts';
import { mapConcurrently } from '../lib/processes.ts';
import { runStep, type Step } from './steps.ts';

const STAMPS = '.stamps';
const SLICER_CACHE = 'node_modules/.cache/intl402';

function toStep(name: string, module: string, exported: string, cache?: string): Step {
  return { name, module, exported, stamp: `${STAMPS}/${name}.json`, cache };
}

const SLICERS = readdirSync(inRoot('scripts/slicers'))
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
  .map((file) => toStep(`slice-${file.slice(0, -'.ts'.length)}`, `scripts/slicers/${file}`, 'slice', SLICER_CACHE));

const PACKAGE_STEPS = [
  toStep('modules', 'scripts/build/modules.ts', 'buildModules'),
  toStep('data-modules', 'scripts/build/data-modules.ts', 'buildDataModules'),
  toStep('script-program', 'scripts/build/script-program.ts', 'buildScriptProgram'),
  toStep('types', 'scripts/build/types.ts', 'buildTypes'),
  toStep('command', 'scripts/build/command.ts', 'buildCommand'),
];

/** Removes what no step makes any longer, so that a build leaves what a clean one would. Tells if anything stays. */
function prune(folder: string, kept: ReadonlySet<string>): boolean {
  const staying = readdirSync(inRoot(folder), { withFileTypes: true }).filter((entry) => {
    const path = `${folder}/${entry.name}`;
    const stays = entry.isDirectory() ? prune(path, kept) : kept.has(path);
    if (!stays) rmSync(inRoot(path), { recursive: true });
    return stays;
  });
  return staying.length > 0;
}

const { force } = parseArgs({ options: { force: { type: 'boolean' } } }).values;
for (const folder of force ? [STAMPS, SLICER_CACHE] : []) rmSync(inRoot(folder), { recursive: true, force: true });

console.error('Slicing the data');
prune('data', new Set(['data/README.md', ...(await mapConcurrently(SLICERS, runStep)).flat()]));
console.error('Building the package');
prune('dist', new Set((await mapConcurrently(PACKAGE_STEPS, runStep)).flat()));
prune(STAMPS, new Set([...SLICERS, ...PACKAGE_STEPS].map(({ stamp }) => stamp)));
chmodSync(inRoot(COMMAND_FILE), 0o755);
