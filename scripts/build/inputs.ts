/** What a build step has read, and whether that has changed since. */
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { isAbsolute, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'esbuild';
import { inRoot, ROOT } from '../lib/paths.ts';

/** By path from the project's root. */
export type Fingerprints = Record<string, string>;

// These stay as they are when `recordReads` replaces those of the module.
const { readdirSync, statSync } = fs;

/** An absent file has one too, since a step may have looked for it. */
export function fingerprint(path: string): string {
  try {
    const status = statSync(inRoot(path));
    return status.isDirectory() ? readdirSync(inRoot(path)).sort().join('/') : `${status.size}@${status.mtimeMs}`;
  } catch {
    return '?';
  }
}

export function areUnchanged(fingerprints: Fingerprints): boolean {
  return Object.entries(fingerprints).every(([path, earlier]) => fingerprint(path) === earlier);
}

const inputs: Fingerprints = {};

/** It may be a link to a folder that several checkouts share. */
const PACKAGES = fs.realpathSync(inRoot('node_modules'));

/** For what another program is about to read for the step. Files outside the project are scratch, and do not count. */
export function noteInput(file: string): undefined {
  const path = relative(ROOT, file.replace(PACKAGES, inRoot('node_modules')));
  if (!path.startsWith('..') && !isAbsolute(path)) inputs[path] ??= fingerprint(path);
}

function noteRead(target: unknown, options?: { recursive?: boolean }): void {
  const path = target instanceof URL ? fileURLToPath(target) : target;
  if (typeof path !== 'string') return;
  noteInput(path);
  if (!options?.recursive) return;
  for (const entry of readdirSync(path, { withFileTypes: true })) {
    if (entry.isDirectory()) noteRead(join(path, entry.name), options);
  }
}

const READER = /^(readFile|readdir|exists|stat|open|createReadStream)(Sync)?$/;

/** From now on, all that this process reads is noted in the result. */
export function recordReads(): Fingerprints {
  for (const module of [fs, fs.promises] as unknown as Record<string, (...args: unknown[]) => unknown>[]) {
    for (const name of Object.keys(module).filter((key) => READER.test(key))) {
      module[name] = new Proxy(module[name], {
        apply(read, receiver, args: Parameters<typeof noteRead>) {
          noteRead(...args);
          return Reflect.apply(read, receiver, args);
        },
      });
    }
  }
  syncBuiltinESMExports();
  return inputs;
}

/** esbuild reads in a process of its own. */
export const recordBundlerReads: Plugin = {
  name: 'record-reads',
  setup: (bundler) => bundler.onLoad({ filter: /./ }, ({ path }) => noteInput(path)),
};
