/** Where data is loaded from on demand. */
import { shareDataSource } from '../data/registry.ts';
import type { DataReader } from '../data/shared-types.ts';
import { globalObject } from '../es5/global-object.ts';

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

export const dataSource = shareDataSource(fetchFromFolder);

/** Asks `source` for the file of `name`. */
export function readFromSource(source: typeof dataSource.chosen, name: string): unknown {
  const path = `${name}.json`;
  return typeof source === 'function' ? source(path) : dataSource.readFromFolder(path, source);
}
