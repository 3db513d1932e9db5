/** Packs for the services of the first release, which stay installed if they came first, and know only the registry. */
import { addSections, listAtHand, omittedFrom } from '../data/available.ts';
import { packs, registry, supply } from '../data/registry.ts';
import { sliceName } from '../data/slice.ts';

/** The properties are not enumerable, so that release's installer does not take them for locales that were loaded. */
function defineLazySlice(name: string): void {
  if (name in registry.slices) return;
  Object.defineProperty(registry.slices, name, { get: () => supply.unpack!(name), configurable: true });
}

function hasFirstRelease(): boolean {
  for (const name in registry.services) {
    if (!registry.services[name]!.lacks) return true;
  }
  return false;
}

export function showPacksToFirstRelease(): void {
  if (!hasFirstRelease()) return;
  // That code does not notice when a bundled locale lacks the names of a calendar.
  for (const name in registry.slices) {
    const whole = omittedFrom(registry.slices[name]!).length > 0 && supply.unpack!(name);
    if (whole) addSections(registry.slices[name]!, whole);
  }
  for (const { kind } of packs) {
    for (const id of listAtHand(kind)) defineLazySlice(sliceName(kind, id));
  }
}
