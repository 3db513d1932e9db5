/** Where data is loaded from on demand. */
import { describe, isObject } from '../es5/conversions.ts';
import { globalObject } from '../es5/global-object.ts';
import { createDictionary } from '../es5/records.ts';
import { sharedState } from './registry.ts';
import type { Slice } from './slice.ts';

/**
 * Takes a file's path, such as "number-format/de.json". Gives, or promises, its text, its bytes, its parsed
 * content, a module of it or a `Response`; or undefined if there is no such file.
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
  /** On Node, the package replaces this by a function that also reads the disk. */
  readFromFolder: fetchFromFolder,
  /** The requests of the loads under way, by slice name. */
  requests: createDictionary<Promise<Slice>>(),
});

/** Says where `loadLocale` and its kin find data. Without an argument, it is the installed package again. */
export function setDataSource(source?: DataSource): void {
  const chosen: unknown = isObject(source) && 'href' in source ? source.href : source;
  if (chosen !== undefined && typeof chosen !== 'string' && typeof chosen !== 'function') {
    throw new TypeError(`setDataSource takes a URL or a function, not ${describe(source)}`);
  }
  dataSource.chosen = chosen as string | DataReader | undefined;
  dataSource.requests = createDictionary();
}

/** The `DataReader` of the source that is set. */
export function readFromSource(path: string): unknown {
  const { chosen } = dataSource;
  return typeof chosen === 'function' ? chosen(path) : dataSource.readFromFolder(path, chosen);
}
