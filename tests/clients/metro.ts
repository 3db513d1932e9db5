/** Metro, set up as React Native does it, but with the tools' own packages kept outside the app. */
import { realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { clientCommand, CLIENTS, node, sharedProject } from './project.ts';

function writeConfig(app: string): void {
  const clientPackages = realpathSync(join(CLIENTS, 'node_modules'));
  const metro = {
    projectRoot: app,
    watchFolders: [join(sharedProject(), 'node_modules'), clientPackages],
    fileMapCacheDirectory: app,
    maxWorkers: 1,
    resolver: { useWatchman: false, nodeModulesPaths: [clientPackages], unstable_conditionNames: ['react-native'] },
  };
  // The apps of one run share a cache, so that each file of the package is transformed once.
  const cache = JSON.stringify({ root: join(sharedProject(), 'metro-cache') });
  const config = `{ ...${JSON.stringify(metro)}, cacheStores: ({ FileStore }) => [new FileStore(${cache})] }`;
  const babel = { presets: [[join(clientPackages, '@react-native/babel-preset'), { enableBabelRuntime: false }]] };
  writeFileSync(join(app, 'metro.config.js'), `module.exports = ${config};`);
  writeFileSync(join(app, 'babel.config.json'), JSON.stringify(babel));
}

/** Builds for Android, and gives the path of the bundle. */
export async function buildWithMetro(app: string, entry: string, ...flags: string[]): Promise<string> {
  writeConfig(app);
  const command = clientCommand('metro/src/cli.js');
  await node(app, command, 'build', entry, '--platform', 'android', '--out', 'app.js', ...flags);
  return join(app, 'app.js');
}
