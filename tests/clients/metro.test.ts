import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { writeFileSync } from 'node:fs';
import { outputOf } from '../../scripts/lib/processes.ts';
import { findEngine, whyAbsent } from '../engines/engines.ts';
import { clientCommand, CLIENTS, copyApp, intl402, node, sharedProject } from './project.ts';

const hermes = findEngine('hermes');

/** As React Native sets Metro up, but with the tools' own packages kept outside the app. */
function writeConfig(app: string): void {
  const clientPackages = join(CLIENTS, 'node_modules');
  const metro = {
    projectRoot: app,
    watchFolders: [join(sharedProject(), 'node_modules'), clientPackages],
    cacheStores: [],
    fileMapCacheDirectory: app,
    maxWorkers: 1,
    resolver: { useWatchman: false, nodeModulesPaths: [clientPackages], unstable_conditionNames: ['react-native'] },
  };
  const babel = { presets: [[join(clientPackages, '@react-native/babel-preset'), { enableBabelRuntime: false }]] };
  writeFileSync(join(app, 'metro.config.js'), `module.exports = ${JSON.stringify(metro)};`);
  writeFileSync(join(app, 'babel.config.json'), JSON.stringify(babel));
}

test('an app built by Metro runs on Hermes', { skip: !hermes && whyAbsent('hermes') }, async () => {
  const app = copyApp('metro', 'metro');
  writeConfig(app);
  await intl402(app, 'slice', '--locales', 'pt-BR', '--time-zones', 'none', '--out', 'data');
  await node(app, clientCommand('metro/src/cli.js'), 'build', 'index.js', '--platform', 'android', '--out', 'app.js');
  const printed = outputOf('Hermes', await hermes!.run([join(app, 'app.js')]));
  assert.equal(printed, '1. Jänner 1970 um 01:00 / 1.234,5 / äBz / false\n');
});
