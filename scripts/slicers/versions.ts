/** The releases that `dataVersions` reports. */
import type { SlicerOutput } from '../lib/slicer.ts';
import { readJson, readText } from '../lib/sources.ts';

export function slice(): SlicerOutput {
  const cldr = /^\d+\.\d+/.exec(readJson('cldr-core/package.json').version)![0];
  // CLDR's JSON states an older Unicode version than the one that its root collation was built from.
  const unicode = /UCD=(\d+\.\d+)/.exec(readText('cldr/3rdparty/cldr/common/uca/FractionalUCA.txt'))![1];
  return { embedded: { versions: { cldr, unicode } } };
}
