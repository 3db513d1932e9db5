/** The compressed form of a slice's sections. data/README.md describes it, and cli/src/packing/sections.ts writes it. */
import type { Sections } from '../data/slice.ts';
import { append, join } from '../es5/lists.ts';
import { createDictionary } from '../es5/records.ts';
import { openCompressedText, readHeaderNumber } from './compressed-text.ts';
import { createDecoder } from './range-coding.ts';

/** What the slices of a pack have in common. */
export interface Model {
  /** The name of each section, and the keys that it usually has, in their order and parted by "|". */
  readonly layouts: readonly (readonly [name: string, keys: string])[];
  /** The text of one slice, from which the others copy. */
  readonly preamble: string;
}

/** An item is the value of the next key, or empty if the table lacks that key, or "=" and a whole entry. */
function restoreKeys(items: readonly string[], keys: readonly string[]): string {
  const entries = [''];
  let next = 0;
  for (const item of items) {
    if (item.charAt(0) === '=') append(entries, item.slice(1));
    else if (item) append(entries, `${keys[next++]}=${item}`);
    else next++;
  }
  return `${join(entries, '|')}|`;
}

/** A section is decompressed when it is first read. */
export function decompress(digits: string, { layouts, preamble }: Model): Sections {
  const decoder = createDecoder(digits);
  const sections = {};

  function defineSection([name, keys]: Model['layouts'][number], start: number, end: number): void {
    let table: string | undefined;
    const descriptor: PropertyDescriptor = createDictionary();
    descriptor.enumerable = true;
    descriptor.get = () => (table ||= restoreKeys(readText(start, end).split('|'), keys.split('|')));
    Object.defineProperty(sections, name, descriptor);
  }

  for (let count = readHeaderNumber(decoder), end = 0; count > 0; count--) {
    defineSection(layouts[readHeaderNumber(decoder)], end, (end += readHeaderNumber(decoder)));
  }
  const readText = openCompressedText(decoder, preamble);
  return sections;
}

/** Few enough that compiling a chunk is quick, and enough that a pack has few functions to skip at start-up. */
export const CHUNK_SIZE = 16;

/** The `read` of a compressed pack. Each of `chunks` gives the digits of `CHUNK_SIZE` groups. */
export function readCompressed(
  model: Model,
  chunks: readonly (() => readonly string[])[],
): (group: number) => Sections {
  return (group) => decompress(chunks[Math.floor(group / CHUNK_SIZE)]()[group % CHUNK_SIZE], model);
}
