import { types } from '../../../data/embedded/collation-types.ts';
import { canObtainSlice } from '../../core/src/data/available.ts';
import { append } from '../../core/src/es5/lists.ts';

/** https://tc39.es/ecma402/#sec-availablecanonicalcollations */
export function availableCanonicalCollations(): string[] {
  const loaded: string[] = [];
  for (const type of types) {
    if (canObtainSlice('collations', type)) append(loaded, type);
  }
  return loaded;
}
