/** The compressed form of a slice's sections. data/README.md describes it, and cli/src/packing/sections.ts writes it. */
import type { Sections } from '../data/slice.ts';
import { createCache } from '../es5/cache.ts';
import { append, join } from '../es5/lists.ts';
import { createDictionary } from '../es5/records.ts';
import { createBitReader, type BitReader } from './bits.ts';
import { openCompressedText, type TextReader } from './compressed-text.ts';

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

/** Calls `visit` with the layout of each section and its range of the text, and gives the length of the text. */
function readHeader(reader: BitReader, visit?: (layout: number, start: number, end: number) => void): number {
  let end = 0;
  for (let count = reader.readNumber(), length = 0; count > 0; count--) {
    const layout = reader.readNumber();
    // A length is mostly near the one before, so only the bits that differ are given.
    length ^= reader.readNumber();
    visit?.(layout, end, end + length);
    end += length;
  }
  return end;
}

/**
 * An open text takes more memory than its sections do. Enough are kept for the ancestors of a locale, whose sections
 * are read in turns. Any other starts again from its beginning.
 */
const openTexts = /* @__PURE__ */ createCache<TextReader>(4);
let textCount = 0;

function openText(digits: string, preamble: string): TextReader {
  const reader = createBitReader(digits);
  return openCompressedText(reader, readHeader(reader), preamble);
}

/** A section is decompressed when it is first read. */
export function decompress(digits: string, { layouts, preamble }: Model): Sections {
  const key = `${textCount++}`;
  const sections = {};

  function readItems(start: number, end: number): string[] {
    return (openTexts.get(key) || openTexts.set(key, openText(digits, preamble)))(start, end).split('|');
  }

  readHeader(createBitReader(digits), (layout, start, end) => {
    const [name, keys] = layouts[layout];
    let table: string | undefined;
    const descriptor: PropertyDescriptor = createDictionary();
    descriptor.enumerable = true;
    descriptor.get = () => (table ||= restoreKeys(readItems(start, end), keys.split('|')));
    Object.defineProperty(sections, name, descriptor);
  });
  return sections;
}

/** Few enough that compiling a chunk is quick, and enough that a pack has few functions to skip at start-up. */
export const CHUNK_SIZE = 16;

/** The `read` of a compressed pack. Each of `chunks` gives `CHUNK_SIZE` groups: their digits, or their plain sections. */
export function readCompressed(
  model: Model,
  chunks: readonly (() => readonly (string | Sections)[])[],
): (group: number) => Sections {
  return (group) => {
    const stored = chunks[Math.floor(group / CHUNK_SIZE)]()[group % CHUNK_SIZE];
    return typeof stored === 'string' ? decompress(stored, model) : stored;
  };
}
