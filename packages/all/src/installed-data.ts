/**
 * Makes the installed package the default source of data, on Node and under Jest. It is built as CommonJS alone,
 * and reaches Node's modules through its `module` object, which bundlers replace by one that cannot.
 */
import { dataSource, fetchFromFolder } from '../../core/src/loading/data-source.ts';
import { globalObject } from '../../core/src/es5/global-object.ts';

interface NodeModule {
  readonly filename?: string;
  readonly require?: {
    (name: 'fs'): { existsSync(path: string): boolean; readFileSync(path: string, encoding: string): string };
    (name: 'path'): { resolve(...segments: string[]): string };
    (name: 'url'): { fileURLToPath(url: string): string };
  };
}

interface NodeProcess {
  readonly versions?: { readonly node?: string };
}

declare const module: NodeModule;

/** Under another name, so that no bundler takes the calls below for imports. */
const host = module;

/** A page has a location, and so takes a relative name as a URL even where it runs on Node. */
function isOnDisk(folder: string | undefined): boolean {
  return folder === undefined || folder.indexOf('file:') === 0 || (folder.indexOf('://') < 0 && !globalObject.location);
}

export function readFromFolder(path: string, folder: string | undefined): unknown {
  if (!isOnDisk(folder)) return fetchFromFolder(path, folder);
  const { existsSync, readFileSync } = host.require!('fs');
  const { resolve } = host.require!('path');
  const base = folder?.indexOf('file:') === 0 ? host.require!('url').fileURLToPath(folder) : folder;
  const file = resolve(base ?? resolve(host.filename!, '../../../data'), path);
  return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
}

/** For a server's bundle, such as Next makes. */
function refuseDisk(folder: string | undefined): false {
  if (!isOnDisk(folder)) return false;
  throw new TypeError(
    'A bundled intl402 cannot read the disk. Keep it out of the bundle (in Next: serverExternalPackages), ' +
      'or give setDataSource the loader.mjs that `intl402 slice` writes',
  );
}

if (host.filename && host.require) {
  dataSource.readFromFolder = readFromFolder;
  dataSource.isOnDisk = isOnDisk;
} else if (!dataSource.isOnDisk && (globalObject.process as NodeProcess | undefined)?.versions?.node) {
  dataSource.readFromFolder = (path, folder) => refuseDisk(folder) || fetchFromFolder(path, folder);
  dataSource.isOnDisk = refuseDisk;
}
