/** A pack of all locales that is too small to spend bytes on their names. */
import { overrideHost } from '../data/changes.ts';
import type { Pack } from '../data/shared-types.ts';
import { findKnownLocale } from '../locales/locale-index.ts';
import { addPack } from './add-pack.ts';

/** A locale of CLDR's that is not listed has no sections, and its usual parent. */
export function addAllLocales(kind: string, listing: string, read: Pack['read']): void {
  // The installer cannot list these locales, so no host can be shown to have them all.
  overrideHost(kind);
  addPack(kind, listing, read, (id) => {
    const known = findKnownLocale(id);
    return known && known.parent;
  });
}
