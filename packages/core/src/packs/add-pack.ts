/** Packs: many slices of one kind, none of which exists until it is asked for. See data/README.md. */
import { announceChange } from '../data/changes.ts';
import { packs, supply } from '../data/registry.ts';
import type { Pack } from '../data/shared-types.ts';
import { FORMAT_VERSION, isNewer, type Slice } from '../data/slice.ts';
import { append } from '../es5/lists.ts';
import { createDictionary } from '../es5/records.ts';

/** It is emptied when a pack comes, which may have newer data. */
let unpacked = createDictionary<Slice>();

/** Gives the function that unpacks the slice. What that needs is packed with it, so it need not say. */
function findInPack({ kind, listing, read, findUnlisted }: Pack, id: string): (() => Slice) | undefined {
  const place = Math.max(listing.indexOf(` ${id} `), listing.indexOf(` ${id}:`));
  const parent = place < 0 ? findUnlisted?.(id) : listing.slice(place + id.length + 2, listing.indexOf(' ', place + 1));
  if (parent === undefined) return undefined;
  return () => {
    const data = place < 0 ? {} : read(listing.slice(0, place).split(',').length - 1);
    return { format: FORMAT_VERSION, kind, id, parent, needs: [], data };
  };
}

function findInPacks(name: string): (() => Slice)[] {
  const kind = name.split('/')[0];
  const found: (() => Slice)[] = [];
  for (const pack of packs) {
    const unpackIt = pack.kind === kind && findInPack(pack, name.slice(kind.length + 1));
    if (unpackIt) append(found, unpackIt);
  }
  return found;
}

function unpack(name: string): Slice | undefined {
  if (unpacked[name]) return unpacked[name];
  for (const unpackIt of findInPacks(name)) {
    const slice = unpackIt();
    if (isNewer(slice, (unpacked[name] ||= slice))) unpacked[name] = slice;
  }
  return unpacked[name];
}

/** What the generated data modules and scripts call. */
export function addPack(kind: string, listing: string, read: Pack['read'], findUnlisted?: Pack['findUnlisted']): void {
  append(packs, { kind, listing, read, findUnlisted });
  unpacked = createDictionary();
  supply.isPacked = (name) => findInPacks(name).length > 0;
  supply.unpack = unpack;
  announceChange();
}
