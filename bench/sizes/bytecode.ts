/** What apps take as Hermes bytecode, built by Metro as React Native builds a release. */
import { mkdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { UnavailableError } from '../../scripts/lib/command-line.ts';
import { ensureInstalled } from '../../scripts/lib/install.js';
import { inRoot, ROOT } from '../../scripts/lib/paths.ts';
import { outputOf, scratchPath } from '../../scripts/lib/processes.ts';
import { requireEngine } from '../../tests/engines/engines.ts';
import { writeRequires, type App } from './apps.ts';

const CLIENTS = inRoot('tests/clients');

function writeProject(sources: readonly string[]): string {
  const project = scratchPath('metro');
  mkdirSync(project);
  const preset = join(CLIENTS, 'node_modules/@react-native/babel-preset');
  writeFileSync(join(project, 'package.json'), '{}');
  writeFileSync(
    join(project, 'babel.config.json'),
    JSON.stringify({ presets: [[preset, { enableBabelRuntime: false }]] }),
  );
  for (const [index, source] of sources.entries()) writeFileSync(join(project, `app${index}.js`), source);
  return project;
}

function configure(project: string): object {
  const packages = [CLIENTS, inRoot('bench')].map((folder) => realpathSync(join(folder, 'node_modules')));
  return {
    projectRoot: project,
    watchFolders: [project, ROOT, ...packages],
    cacheStores: [],
    fileMapCacheDirectory: project,
    maxWorkers: 1,
    reporter: { update(): void {} },
    transformer: { getTransformOptions: async () => ({ transform: { inlineRequires: true } }) },
    resolver: {
      useWatchman: false,
      // Metro would list the hundred thousand files of these.
      blockList: /[/\\](cldr[\w-]*|test262|\.cache)[/\\]/,
      nodeModulesPaths: packages,
      extraNodeModules: { intl402: ROOT },
      unstable_conditionNames: ['react-native'],
    },
  };
}

/** In bytes, without what an empty app takes. */
export async function measureBytecode(apps: readonly App[]): Promise<number[]> {
  if (!ensureInstalled(CLIENTS, ['--ignore-scripts']))
    throw new UnavailableError('Metro, of tests/clients, is not installed');
  const hermes = requireEngine('hermes');
  const metro = createRequire(join(CLIENTS, 'package.json'))('metro');
  const sources = ['', ...apps.map(writeRequires)];
  const project = writeProject(sources);
  const config = metro.mergeConfig(await metro.loadConfig({ cwd: project }), configure(project));
  const sizes: number[] = [];
  for (const index of sources.keys()) {
    const [script, bytecode] = ['bundle.js', 'bundle.hbc'].map((name) => join(project, name));
    // React Native leaves the minifying to Hermes.
    const options = { entry: `app${index}.js`, platform: 'android', dev: false, minify: false };
    writeFileSync(script, (await metro.runBuild(config, options)).code);
    outputOf(hermes.title, await hermes.run([script], { flags: ['-O', '-emit-binary', `-out=${bytecode}`] }));
    sizes.push(statSync(bytecode).size);
  }
  return sizes.slice(1).map((size) => size - sizes[0]);
}
