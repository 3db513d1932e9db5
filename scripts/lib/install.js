// Plain JavaScript with no dependencies, because it also installs the project itself.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @param {string} file */
function readJson(file) {
  return JSON.parse(readFileSync(file, 'utf8'));
}

/**
 * Whether node_modules holds what the lock file asks for. npm leaves out optional packages of other platforms.
 * @param {string} folder
 */
function isInstalled(folder) {
  return Object.entries(readJson(join(folder, 'package-lock.json')).packages).every(([path, locked]) => {
    const manifest = join(folder, path, 'package.json');
    if (!existsSync(manifest)) return locked.optional || locked.devOptional;
    // The packages that hold Node itself write their versions as "v6.17.1".
    return path === '' || readJson(manifest).version.replace(/^v/, '') === locked.version;
  });
}

/**
 * Runs `npm ci` in `folder` unless its packages are in place, and tells whether they are then.
 * @param {string} folder
 * @param {readonly string[]} flags
 * @returns {boolean}
 */
export function ensureInstalled(folder, flags) {
  if (isInstalled(folder)) return true;
  if (lstatSync(join(folder, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    console.error(
      `The packages of ${folder} are out of date, but its node_modules is a link, which npm ci would empty`,
    );
    return false;
  }
  console.error(`Installing the packages of ${folder}`);
  // On Windows, npm is a batch file, which only a shell can start.
  const command = ['npm ci --include=dev --include=optional --no-audit --no-fund', ...flags].join(' ');
  return spawnSync(command, { cwd: folder, shell: true, stdio: ['ignore', 2, 2] }).status === 0;
}
