/** A pack of all locales that is too small to spend bytes on their names. */
import { findKnownLocale } from '../locales/locale-index.ts';
import { offerPack, type Pack } from './offer.ts';

/** A locale of CLDR's that is not listed has no sections, and its usual parent. */
export function offerAllLocales(kind: string, listing: string, read: Pack['read']): void {
  offerPack(kind, listing, read, (id) => findKnownLocale(id)?.parent);
}
