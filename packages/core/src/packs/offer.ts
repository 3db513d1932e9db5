/** Packs: many slices of one kind, none of which exists until it is asked for. See data/README.md. */
import { registry, sharedState, supply } from '../data/registry.ts';
import { FORMAT_VERSION, type Sections, type Slice } from '../data/slice.ts';
import { append } from '../es5/lists.ts';
import { createDictionary } from '../es5/records.ts';

export interface Pack {
  readonly kind: string;
  /** Slices with their parents, in groups of equal data: " de , en-AT:en-150 en-CH:en-150 ". It is searched in place. */
  readonly listing: string;
  /** Gives the sections of a group. Engines compile a function when it is called, so until then its data costs little. */
  readonly read: (group: number) => Sections;
  /** Gives the parent of a slice without sections, if the pack has that slice without listing it. */
  readonly findUnlisted: ((id: string) => string | undefined) | undefined;
}

export const packs = sharedState('packs', [] as Pack[]);

const unpacked = sharedState('unpacked', createDictionary<Slice>());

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

function findPacked(name: string): (() => Slice) | undefined {
  const [kind, id] = name.split('/');
  for (const pack of packs) {
    const found = pack.kind === kind && findInPack(pack, id);
    if (found) return found;
  }
  return undefined;
}

function unpack(name: string): Slice | undefined {
  const found = !unpacked[name] && findPacked(name);
  if (found) unpacked[name] = found();
  return unpacked[name];
}

/** What the generated data modules and scripts call. */
export function offerPack(
  kind: string,
  listing: string,
  read: Pack['read'],
  findUnlisted?: Pack['findUnlisted'],
): void {
  append(packs, { kind, listing, read, findUnlisted });
  supply.isPacked = (name) => !!findPacked(name);
  supply.unpack = unpack;
  registry.revision++;
  for (const owner in registry.listeners) registry.listeners[owner]!([]);
}
