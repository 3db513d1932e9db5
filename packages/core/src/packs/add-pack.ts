/** Packs: many slices of one kind, none of which exists until it is asked for. See data/README.md. */
import { announceChange } from '../data/changes.ts';
import { packs, registry, supply } from '../data/registry.ts';
import type { Pack } from '../data/shared-types.ts';
import { FORMAT_VERSION, isNewer, type Slice } from '../data/slice.ts';
import { createCache } from '../es5/cache.ts';
import { append } from '../es5/lists.ts';

/** Bounded, so that a server lets go of the locales that it has met. A new pack, which may be newer, empties it. */
const unpacked = createCache<Slice>(128, registry);

/** What the slice needs is packed with it, so it need not say. Only to learn whether it is there, leave its data out. */
function findInPack(pack: Pack, name: string, withData?: boolean): Slice | undefined {
  const { kind, listing } = pack;
  if (name.split('/')[0] !== kind) return undefined;
  const id = name.slice(kind.length + 1);
  const place = Math.max(listing.indexOf(` ${id} `), listing.indexOf(` ${id}:`));
  const parent =
    place < 0
      ? pack.findUnlisted && pack.findUnlisted(id)
      : listing.slice(place + id.length + 2, listing.indexOf(' ', place + 1));
  if (parent === undefined) return undefined;
  return {
    format: FORMAT_VERSION,
    kind,
    id,
    parent,
    needs: [],
    data: place < 0 || !withData ? {} : pack.read(listing.slice(0, place).split(',').length - 1),
  };
}

function isPacked(name: string): boolean {
  for (const pack of packs) {
    if (findInPack(pack, name)) return true;
  }
  return false;
}

function unpack(name: string): Slice | undefined {
  let newest = unpacked.get(name);
  if (newest) return newest;
  for (const pack of packs) {
    const slice = findInPack(pack, name, true);
    if (slice && (!newest || isNewer(slice, newest))) newest = unpacked.set(name, slice);
  }
  return newest;
}

/** What the generated data modules and scripts call. */
export function addPack(kind: string, listing: string, read: Pack['read'], findUnlisted?: Pack['findUnlisted']): void {
  append(packs, { kind, listing, read, findUnlisted });
  supply.isPacked = isPacked;
  supply.unpack = unpack;
  announceChange();
}
