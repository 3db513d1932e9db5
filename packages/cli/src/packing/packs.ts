/** The code that adds slices as a pack, for data modules and scripts. core/src/packs/add-pack.ts reads it. */
import type { Slice } from '../../../core/src/data/slice.ts';
import { findKnownLocale } from '../../../core/src/locales/locale-index.ts';
import { CHUNK_SIZE } from '../../../core/src/packs/decompress.ts';
import { toAsciiLiteral } from '../literals.ts';
import { areTables, createSectionsEncoder } from './sections.ts';

/** How the code around a pack names the functions of core/src/packs. */
export interface Unpacker {
  readonly addPack: string;
  readonly readCompressed: string;
}

/** Slices with equal data, by the JSON of that data. */
type Groups = ReadonlyMap<string, readonly Slice[]>;

/** In characters. A smaller pack costs little to parse, and gzip does better on it as it is. */
const MIN_COMPRESSED_PACK = 150_000;

/** The time to decompress a slice goes by its digits. One with more, such as Korean's collation, would delay a frame. */
const MAX_DIGITS = 16_000;

/** Similar data comes together in the order of its text, where gzip finds it. */
function groupByData(slices: readonly Slice[]): Groups {
  const groups = new Map<string, Slice[]>();
  for (const slice of slices) {
    const text = JSON.stringify(slice.data);
    if (!groups.has(text)) groups.set(text, []);
    groups.get(text)!.push(slice);
  }
  return new Map([...groups].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** `read` is the expression of the pack's function of that name. */
export function printAddition(addPack: string, groups: readonly (readonly Slice[])[], read: string): string {
  const listing = groups.map((group) => group.map(({ id, parent }) => (parent ? `${id}:${parent}` : id)).join(' '));
  return `${addPack}("${groups[0][0].kind}"," ${listing.join(' , ')} ",${read});\n`;
}

function printPlainPack(addPack: string, groups: Groups): string {
  const members = [...groups.values()];
  const values = members.map(([{ data }]) => toAsciiLiteral(data));
  return printAddition(addPack, members, `function(group){return[${values.join()}][group]}`);
}

/** Whether a pack that has all locales need not list the slice. */
function goesWithoutSaying({ id, parent, data }: Slice): boolean {
  return Object.keys(data).length === 0 && findKnownLocale(id)?.parent === parent;
}

/** The call of `addAllLocales`, under the name given, for the slices of all locales. */
export function printPackOfAllLocales(addAllLocales: string, slices: readonly Slice[]): string {
  return printPlainPack(addAllLocales, groupByData(slices.filter((slice) => !goesWithoutSaying(slice))));
}

/** Locales share their keys and many patterns, so all are compressed against `example`. */
function printCompressedPack({ addPack, readCompressed }: Unpacker, groups: Groups, example: Slice): string {
  const members = [...groups.values()];
  const all = members.map(([{ data }]) => data);
  const { model, encode } = createSectionsEncoder(all, example.data);
  const stored = all.map((sections) => {
    const digits = encode(sections);
    return digits.length > MAX_DIGITS ? sections : digits;
  });
  const chunks: string[] = [];
  for (let start = 0; start < stored.length; start += CHUNK_SIZE) {
    chunks.push(`\nfunction(){return${toAsciiLiteral(stored.slice(start, start + CHUNK_SIZE))}}`);
  }
  return printAddition(addPack, members, `${readCompressed}(${toAsciiLiteral(model)},[${chunks.join()}])`);
}

/** The statement that adds `slices`, which are of one kind. One of `examples` may serve to compress them. */
export function printPack(unpacker: Unpacker, slices: readonly Slice[], examples = slices): string {
  const groups = groupByData(slices);
  const example = examples.find(({ id }) => id === 'en') ?? examples[0];
  const isLarge = [...groups.keys()].reduce((sum, text) => sum + text.length, 0) >= MIN_COMPRESSED_PACK;
  return isLarge && [example, ...slices].every(({ data }) => areTables(data))
    ? printCompressedPack(unpacker, groups, example)
    : printPlainPack(unpacker.addPack, groups);
}
