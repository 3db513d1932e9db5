/** Telling the files that a run of `slice` wrote, in this release or an earlier one, from the user's. */
import { createHash } from 'node:crypto';
import { lstatSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { MANIFEST } from '../../../core/src/loading/manifest.ts';
import { UsageError } from '../usage-error.ts';
import { DECLARATION, SIGNATURE } from './loaders.ts';

export const NOTICE = 'NOTICE.md';

/** How a slice, a locale file and a manifest begin, also after a formatter has been over them. */
const DATA_START = /^\s*\{\s*("[^"]+":\s*\{\s*)?"format":\s*\d+,\s*"kinds?":/;

/** That of 0.1.0. Later releases put theirs in the manifest. */
const FIRST_NOTICE_HASH = '4aa43f33624d8aa0';

export function readIfThere(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

export function isDataText(text: string): boolean {
  return DATA_START.test(text);
}

/** Git may have changed the line endings. People add their own notices to such a file, so any other change counts. */
export function hashNotice(text: string): string {
  return createHash('sha256').update(text.replace(/\s/g, '')).digest('hex').slice(0, 16);
}

/** `wanted` is the text that this run has for the file. */
function isOwnText(folder: string, path: string, text: string, wanted: string): boolean {
  if (path.endsWith('.json')) return isDataText(text);
  if (path !== NOTICE) return text.startsWith(SIGNATURE) || text.startsWith(DECLARATION);
  const recorded = /"notice":\s*"(\w+)"/.exec(readIfThere(join(folder, `${MANIFEST}.json`)))?.[1];
  return [FIRST_NOTICE_HASH, recorded, hashNotice(wanted)].includes(hashNotice(text));
}

/** What stands in the way of writing `path`: the user's file or folder there, or a file in place of its folder. */
function findObstacle(folder: string, path: string, wanted?: string): string | undefined {
  const parent = posix.dirname(path);
  const above = parent === '.' ? undefined : findObstacle(folder, parent);
  const file = join(folder, path);
  if (above || !lstatSync(file, { throwIfNoEntry: false })) return above;
  const entry = statSync(file, { throwIfNoEntry: false });
  if (wanted === undefined) return entry?.isDirectory() ? undefined : path;
  return entry?.isFile() && (entry.size === 0 || isOwnText(folder, path, readIfThere(file), wanted)) ? undefined : path;
}

/** `files` has the texts that are to be written, by their paths. */
export function requireOwnFiles(folder: string, files: ReadonlyMap<string, string>): void {
  let obstacles: string[];
  try {
    obstacles = [...new Set([...files].flatMap(([path, text]) => findObstacle(folder, path, text) ?? []))];
  } catch (error) {
    throw new UsageError(`Cannot write to "${folder}": ${(error as Error).message}`, { cause: error });
  }
  if (obstacles.length === 0) return;
  const named = obstacles.slice(0, 5).map((path) => `"${join(folder, path)}"`);
  const more = obstacles.length > named.length ? ` and ${obstacles.length - named.length} more` : '';
  throw new UsageError(
    `slice would replace ${named.join(', ')}${more}, which it did not write. ` +
      'Move what is yours, or give --out a folder of its own',
  );
}
