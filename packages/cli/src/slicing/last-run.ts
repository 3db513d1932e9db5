/** The data files that the last run of `slice` wrote to a folder, and their removal. */
import { readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { sliceName } from '../../../core/src/data/slice.ts';
import { decodeTable } from '../../../core/src/data/tables.ts';
import { LOCALE_FILES, MANIFEST, type Manifest } from '../../../core/src/loading/manifest.ts';
import { isSliceName } from '../../../core/src/loading/parse-slice.ts';
import { listSlices } from '../slices.ts';
import { UsageError } from '../usage-error.ts';
import { isDataText, readIfThere } from './own-files.ts';

function namesInManifest(text: string): string[] | undefined {
  try {
    const { kinds, locales, optIns } = JSON.parse(text) as Manifest;
    return [
      ...[...kinds, LOCALE_FILES].flatMap((kind) => Object.keys(locales).map((id) => sliceName(kind, id))),
      ...optIns,
    ];
  } catch {
    return undefined;
  }
}

/** Older folders have no manifest, but their loader names their files. */
function namesInLoader(text: string): string[] {
  return [...text.matchAll(/^ {4}case '(.+)\.json': return require/gm)].map(([, name]) => name);
}

/** The single zones that are written beside `all`. It lists those that came with `--tzdata`. */
function listSingleZones(folder: string, dataFolder: string): string[] {
  const table = /"identifiers":"(.*?)"/.exec(readIfThere(join(folder, 'time-zones/all.json')))?.[1] ?? '';
  return [...listSlices(dataFolder, 'time-zones'), ...Object.keys(decodeTable(table))];
}

/** Paths within `folder`. `dataFolder` is the package's own. */
export function listLastRun(folder: string, dataFolder: string): string[] {
  const names =
    namesInManifest(readIfThere(join(folder, `${MANIFEST}.json`))) ??
    namesInLoader(readIfThere(join(folder, 'loader.cjs')));
  const zones = names.includes('time-zones/all') ? listSingleZones(folder, dataFolder) : [];
  return [...names, ...zones.map((id) => sliceName('time-zones', id))]
    .filter(isSliceName)
    .map((name) => `${name}.json`);
}

function removeWithEmptyFolders(folder: string, path: string): void {
  rmSync(join(folder, path));
  for (let parent = posix.dirname(path); parent !== '.'; parent = posix.dirname(parent)) {
    if (readdirSync(join(folder, parent)).length > 0) return;
    rmdirSync(join(folder, parent));
  }
}

/** Leaves a file that someone has replaced by one of their own. Returns how many it removed. */
export function removeDataFiles(folder: string, paths: readonly string[]): number {
  const ours = [...new Set(paths)].filter((path) => isDataText(readIfThere(join(folder, path))));
  try {
    for (const path of ours) removeWithEmptyFolders(folder, path);
  } catch (error) {
    throw new UsageError(`Cannot remove a file of the last run: ${(error as Error).message}`, { cause: error });
  }
  return ours.length;
}
