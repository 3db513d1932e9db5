/** Node 26 through test262-harness, which assembles the tests and judges them. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { inRoot } from '../../../scripts/lib/paths.ts';
import { writeScratchFile } from '../../../scripts/lib/processes.ts';
import { SUITE_FOLDER } from '../../checkout.ts';
import { TESTS_PATH, toFileName } from '../../suite.ts';
import type { HarnessShare } from './harness-preprocessor.ts';
import { inShares, type Runner } from '../runner.ts';
import { runOnNode } from './process.ts';

const ARGUMENTS = [
  createRequire(import.meta.url).resolve('test262-harness/bin/run.js'),
  `--preprocessor=${inRoot('test262/runners/node/harness-preprocessor.ts')}`,
  '--test262-dir=.',
  '--reporter=json',
  '--reporter-keys=file,scenario,result',
  // The harness matches every file against every pattern, so the preprocessor picks the files.
  `${TESTS_PATH}/**/*.js`,
];

interface Report {
  readonly file: string;
  readonly scenario: string;
  readonly result: { readonly pass: boolean; readonly message?: string };
}

export const runThroughHarness: Runner = inShares(async (job) => {
  const { files, scripts, timeout } = job;
  const share: HarnessShare = { scripts, timeout, paths: files.map((file) => join(TESTS_PATH, file)) };
  const env = { INTL402_TEST262_SHARE: writeScratchFile('share.json', JSON.stringify(share)) };
  const output = await runOnNode(job, ARGUMENTS, { cwd: SUITE_FOLDER, env });
  return (JSON.parse(output) as Report[]).map(({ file, scenario, result }) => ({
    file: toFileName(file),
    strict: scenario === 'strict mode',
    status: result.pass ? 'passed' : 'failed',
    message: result.message,
  }));
});
