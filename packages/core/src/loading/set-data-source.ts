/** `setDataSource`. */
import { keepSlice } from '../data/available.ts';
import { announceChange, overrideHost } from '../data/changes.ts';
import { readByOlderCode, supply } from '../data/registry.ts';
import { describe, isObject } from '../es5/conversions.ts';
import { createDictionary } from '../es5/records.ts';
import { dataSource, type DataSource } from './data-source.ts';
import { createSliceReader } from './sync-source.ts';

export interface DataSourceOptions {
  /** Whether constructors read what they lack by themselves. The source must then give files, not promises. */
  sync?: boolean | undefined;
}

/** Says where data is loaded from. Without a source, it is the installed package again. */
export function setDataSource(source?: DataSource, options?: DataSourceOptions): void {
  const chosen = isObject(source) && 'href' in source ? source.href : source;
  const isSync = !!options?.sync;
  if (typeof chosen !== 'function') {
    if (chosen !== undefined && typeof chosen !== 'string') {
      throw new TypeError(`setDataSource takes a URL or a function, not ${describe(source)}`);
    }
    if (isSync && !dataSource.isOnDisk?.(chosen)) {
      throw new TypeError(
        `With sync: true, setDataSource takes a function or a folder on Node, not ${describe(chosen)}`,
      );
    }
  }
  dataSource.chosen = chosen;
  dataSource.requests = createDictionary();
  // What has been read stays when the source changes, as what has been loaded does.
  for (const name in readByOlderCode) keepSlice(readByOlderCode[name]!);
  if (isSync || supply.read) supply.read = createSliceReader(isSync);
  // Nothing tells what such a source has, so no host can be shown to have all of it.
  if (isSync) overrideHost('*');
  announceChange();
}
