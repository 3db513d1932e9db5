/** The `intl402` command. */
import { fileURLToPath } from 'node:url';
import { openInstallation } from './installation.ts';
import { run } from './run.ts';
import { UsageError } from './usage-error.ts';

try {
  console.log(run(openInstallation(fileURLToPath(new URL('..', import.meta.url))), process.argv.slice(2)));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`intl402: ${error.message}\nSee intl402 --help.`);
  process.exitCode = 2;
}
