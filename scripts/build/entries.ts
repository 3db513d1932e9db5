/** The entry points, found by the names of the files in packages/<name>/src. */
import { existsSync, readdirSync } from 'node:fs';
import { inRoot } from '../lib/paths.ts';

const PUBLIC_FILES = ['index', 'polyfill', 'polyfill-force', 'should-polyfill', 'install'];

function findSources(file: string): [packageName: string, source: string][] {
  return readdirSync(inRoot('packages'))
    .sort()
    .map((name): [string, string] => [name, `packages/${name}/src/${file}.ts`])
    .filter(([name, source]) => name !== 'core' && name !== 'cli' && existsSync(inRoot(source)));
}

/** Source files by subpath. The package `all` is the root: `intl402`, `intl402/polyfill`. */
export function moduleEntries(): Record<string, string> {
  const entries: Record<string, string> = { register: 'packages/core/src/register.ts' };
  for (const file of PUBLIC_FILES) {
    for (const [name, source] of findSources(file)) {
      if (name === 'all') entries[file] = source;
      else entries[file === 'index' ? name : `${name}/${file}`] = source;
    }
  }
  return entries;
}

/** What `intl402 bundle` builds scripts from: its start, and each package's `feature`. */
export function scriptEntries(): Record<string, string> {
  return { script: 'packages/core/src/script.ts', ...Object.fromEntries(findSources('feature')) };
}
