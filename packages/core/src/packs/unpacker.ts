/** What scripts and the modules of compressed packs call. */
export { readCompressed } from './decompress.ts';
export { offerPack } from './offer.ts';
export { showPacksToOlderCode } from './older-code.ts';
