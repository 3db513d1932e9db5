/** Packs for a script of the first release, which stays installed if it came first, and knows only the registry. */
import { addSections, omittedFrom, registry, supply } from '../data/registry.ts';
import { sliceName } from '../data/slice.ts';
import { packs } from './offer.ts';

/** The properties are not enumerable, so the installer does not take them for locales that the app has asked for. */
function defineLazySlice(name: string): void {
  if (!(name in registry.slices)) Object.defineProperty(registry.slices, name, { get: () => supply.unpack!(name) });
}

export function showPacksToOlderCode(): void {
  // Code that knows packs makes `supply` as soon as it has opened the registry.
  if (Object.keys(registry.state)[0] === 'supply') return;
  // That code does not notice when a bundled locale lacks the names of a calendar.
  for (const name in registry.slices) {
    const whole = omittedFrom(registry.slices[name]!).length > 0 && supply.unpack!(name);
    if (whole) addSections(registry.slices[name]!, whole);
  }
  for (const { kind, listing } of packs) {
    for (const item of listing.split(' ')) {
      if (item.length > 1) defineLazySlice(sliceName(kind, item.split(':')[0]));
    }
  }
}
