import { types } from '../../../data/embedded/collation-types.ts';
import { append } from '../../core/src/lists.ts';
import { findSlice } from '../../core/src/registry.ts';

/** https://tc39.es/ecma402/#sec-availablecanonicalcollations */
export function availableCanonicalCollations(): string[] {
  const loaded: string[] = [];
  for (const type of types) {
    if (findSlice('collations', type)) append(loaded, type);
  }
  return loaded;
}
