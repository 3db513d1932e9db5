/** Puts the playground together as a static site: its own files, a script without data, and the data to fetch. */
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inRoot } from '../lib/paths.ts';

const SOURCE = inRoot('examples/playground');

function listShownLocales(): string[] {
  const [menu] = /<select name="locale">.*?<\/select>/s.exec(readFileSync(join(SOURCE, 'index.html'), 'utf8'))!;
  return [...menu.matchAll(/value="([^"]+)"/g)].map(([, locale]) => locale);
}

/** `command` is the file of the `intl402` command. */
export function writeSite(command: string, folder: string): void {
  const run = (...args: string[]): unknown => execFileSync(process.execPath, [command, ...args]);
  cpSync(SOURCE, folder, { recursive: true });
  // Forced, so that the column of this package never shows a result that it took from the browser.
  run('bundle', '--locales', 'none', '--time-zones', 'none', '--force', '--out', join(folder, 'intl402.js'));
  const optIns = ['--calendars', 'all', '--collations', 'all', '--dictionaries', 'all'];
  run('slice', '--locales', listShownLocales().join(), ...optIns, '--out', join(folder, 'data'));
}
