/** Where data is loaded from on demand. */
import { sharedState } from '../data/registry.ts';
import { globalObject } from '../es5/global-object.ts';
import { createDictionary } from '../es5/records.ts';

/**
 * Takes a file's path, such as "number-format/de.json". Gives, or promises, its text, its bytes, its parsed
 * content, a module of it or a `Response`; or undefined or null if there is no such file.
 */
export type DataReader = (path: string) => unknown;

/** The URL of a folder that `intl402 slice` wrote, or on Node its path; or a function that reads its files. */
export type DataSource = string | { readonly href: string } | DataReader;

/** A query stays at the end. Some servers read "+", which the names of zones have, as a space. */
function joinUrl(folder: string, path: string): string {
  const base = folder.split('?')[0];
  return base + (base.slice(-1) === '/' ? '' : '/') + path.replace('+', '%2B') + folder.slice(base.length);
}

export function fetchFromFolder(path: string, folder: string | undefined): unknown {
  const fetch = globalObject.fetch as DataReader | undefined;
  if (!folder || !fetch) throw new TypeError(`Call setDataSource with ${fetch ? 'a URL or ' : ''}a function`);
  return fetch(joinUrl(folder, path));
}

export const dataSource = sharedState('data-source', {
  chosen: undefined as string | DataReader | undefined,
  /** On Node, the package replaces this by a function that also reads the disk, and says which folders are there. */
  readFromFolder: fetchFromFolder,
  isOnDisk: undefined as ((folder: string | undefined) => boolean) | undefined,
  /** The request for the manifest and those of the loads under way, by the file's path without ".json". */
  requests: createDictionary<Promise<unknown>>(),
});

/** Asks the source that is set for the file of `name`. */
export function readFromSource(name: string): unknown {
  const { chosen } = dataSource;
  const path = `${name}.json`;
  return typeof chosen === 'function' ? chosen(path) : dataSource.readFromFolder(path, chosen);
}
