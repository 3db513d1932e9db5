/**
 * `npm run test:clients [-- FILTER...]`: packs the built package, installs it outside the checkout, and runs the
 * test files here whose names hold a FILTER against that copy.
 */
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand, UnavailableError, UsageError } from '../../scripts/lib/command-line.ts';
import { ensureInstalled } from '../../scripts/lib/install.js';
import { ROOT } from '../../scripts/lib/paths.ts';
import { execute, scratchPath } from '../../scripts/lib/processes.ts';
import { findEngine } from '../engines/engines.ts';
import { findSkips, reportSkips, tapReporterFlags } from '../engines/skips.ts';
import { CLIENTS, createProject, npm } from './project.ts';

async function pack(folder: string): Promise<string> {
  mkdirSync(folder);
  const name = await npm(ROOT, 'pack', '--silent', '--pack-destination', folder);
  return join(folder, name.trim());
}

function selectFiles(filters: readonly string[]): string[] {
  const files = readdirSync(CLIENTS).filter((file) => file.endsWith('.test.ts'));
  const unmatched = filters.find((filter) => !files.some((file) => file.includes(filter)));
  if (unmatched !== undefined) throw new UsageError(`No test file in tests/clients has "${unmatched}" in its name`);
  return files.filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)));
}

await runCommand(async () => {
  const files = selectFiles(process.argv.slice(2));
  if (!ensureInstalled(CLIENTS, ['--ignore-scripts'])) throw new UnavailableError('The clients cannot be installed');
  // This installs the engines, before tests that run in parallel each try to.
  findEngine('hermes');

  const tarball = await pack(scratchPath('packed'));
  const project = await createProject(tarball);
  const env = { ...process.env, INTL402_TARBALL: tarball, INTL402_PROJECT: project };
  const tapFile = scratchPath('clients.tap');
  const args = ['--import=tsx', '--test', ...tapReporterFlags('spec', tapFile), '--test-concurrency=2', ...files];
  const { status } = await execute(process.execPath, args, { cwd: CLIENTS, env, stdio: 'inherit' });
  return reportSkips(findSkips(readFileSync(tapFile, 'utf8'))) && status === 0;
});
