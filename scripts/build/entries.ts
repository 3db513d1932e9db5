/** The entry points, found by the names of the files in packages/<name>/src. */
import { existsSync, readdirSync } from 'node:fs';
import { inRoot } from '../lib/paths.ts';

const PUBLIC_FILES = ['index', 'polyfill', 'polyfill-force', 'should-polyfill', 'install', 'plain', 'helpers'];

function findSources(file: string): [packageName: string, source: string][] {
  return readdirSync(inRoot('packages'))
    .sort()
    .map((name): [string, string] => [name, `packages/${name}/src/${file}.ts`])
    .filter(([name, source]) => name !== 'core' && name !== 'cli' && existsSync(inRoot(source)));
}

export const INSTALLED_DATA = 'installed-data';

/** Source files by subpath. The package `all` is the root: `intl402`, `intl402/polyfill`. */
export function publicEntries(): Record<string, string> {
  const entries: Record<string, string> = {};
  for (const file of PUBLIC_FILES) {
    for (const [name, source] of findSources(file)) {
      if (name === 'all') entries[file] = source;
      else entries[file === 'index' ? name : `${name}/${file}`] = source;
    }
  }
  return entries;
}

/** The public entries, and those that only the package's own modules import. */
export function moduleEntries(): Record<string, string> {
  return {
    ...publicEntries(),
    register: 'packages/core/src/data/register.ts',
    unpacker: 'packages/core/src/packs/unpacker.ts',
    'all-locales': 'packages/core/src/packs/all-locales.ts',
    [INSTALLED_DATA]: 'packages/all/src/installed-data.ts',
  };
}

/** What `intl402 bundle` builds scripts from: `start`, the loaders, the unpacker, `defineLocale` and each `feature`. */
export function scriptEntry(): string {
  const features = findSources('feature').map(
    ([name, source]) => `export { feature as "${name}" } from './${source}';`,
  );
  return [
    "export * from './packages/core/src/host/script.ts';",
    "export * from './packages/all/src/opt-in.ts';",
    "export * from './packages/core/src/packs/unpacker.ts';",
    "export { defineLocale } from './packages/define-locale/src/index.ts';",
    ...features,
  ].join('\n');
}
