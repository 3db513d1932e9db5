import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The built `intl402` command, from the root. */
export const COMMAND_FILE = 'dist/cli.js';

export function inRoot(...segments: string[]): string {
  return join(ROOT, ...segments);
}
