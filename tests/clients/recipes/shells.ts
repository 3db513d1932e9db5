/** The recipes that run from a command line: embedded engines, test runners and Node. */
import assert from 'node:assert/strict';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { inRoot } from '../../../scripts/lib/paths.ts';
import { findEngine, whyAbsent, type EngineName } from '../../engines/engines.ts';
import { clientCommand, node } from '../project.ts';
import { checkPrinted, runCommand, runCommands, type Runner } from './app.ts';

export function onEngine(name: EngineName): Runner {
  return {
    skip: !findEngine(name) && whyAbsent(name),
    run: async (app) => checkPrinted(app, await runCommands(app)),
  };
}

const quickjs = onEngine('quickjs');

export const inQuickJsContext: Runner = {
  skip: quickjs.skip,
  run(app) {
    const path = 'node_modules/quickjs-emscripten';
    symlinkSync(inRoot('tests/engines', path), join(app.folder, path), 'junction');
    return quickjs.run(app);
  },
};

export const underJest: Runner = {
  async run({ folder, files, commands: [command] }) {
    for (const environment of ['node', 'jsdom']) {
      const flags = ['--env', clientCommand(`jest-environment-${environment}`), '--json', '--no-watchman'];
      assert.equal(JSON.parse(await runCommand(folder, [...command, ...flags])).numPassedTests, 1);
    }
    // The docs say that the set-up needs its last lines.
    writeFileSync(join(folder, 'intl-setup.cjs'), files['intl-setup.cjs'].split('// Keep')[0]);
    await assert.rejects(runCommand(folder, [...command, '--no-watchman']), /1 failed/);
  },
};

export const underVitest: Runner = {
  async run(app) {
    assert.match(await runCommands(app), /Tests.*1 passed/);
  },
};

export const asTypeScriptOnNode: Runner = {
  async run(app) {
    await build({ absWorkingDir: app.folder, entryPoints: ['app.ts'], outfile: 'app.mjs' });
    checkPrinted(app, await node(app.folder, 'app.mjs'));
  },
};
