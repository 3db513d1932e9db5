import assert from 'node:assert/strict';
import { test } from 'node:test';
import { clientCommand, copyApp, node } from './project.ts';

for (const environment of ['node', 'jsdom']) {
  test(`the package works under Jest, in its ${environment} environment`, async () => {
    const app = copyApp('jest', `jest-${environment}`);
    const config = { rootDir: app, testEnvironment: clientCommand(`jest-environment-${environment}`) };
    const flags = ['--config', JSON.stringify(config), '--json', '--no-cache', '--no-watchman', '--runInBand'];
    const report = JSON.parse(await node(app, clientCommand('jest/bin/jest.js'), ...flags)) as Record<string, number>;
    assert.deepEqual([report.numPassedTests, report.numFailedTests], [2, 0]);
  });
}
