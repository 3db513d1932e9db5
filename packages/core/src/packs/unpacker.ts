/** What scripts and the modules of compressed packs call. */
export { addPack } from './add-pack.ts';
export { readCompressed } from './decompress.ts';
export { showPacksToFirstRelease } from './first-release.ts';
