/**
 * ICU's word dictionaries, which the package `icu` holds as tries of UTF-16 code units in its WebAssembly file.
 * The file has no table of contents, so a trie is found by what it holds.
 */
import { readFileSync } from 'node:fs';
import { sourcePath } from '../../lib/sources.ts';

export type Entry = readonly [word: string, value: number];

interface Walk {
  readonly units: Uint16Array;
  /** In the order of their code units. */
  readonly entries: Entry[];
}

/** More than any subtree of a dictionary has, and less than the smallest dictionary. */
const FEWEST_WORDS = 20_000;
const LONGEST_WORD = 100;

// The first unit of a node. Its low bits give its kind, and the rest may give a value.
const FIRST_SEQUENCE = 0x30;
const KIND_MASK = 0x3f;
const IS_LEAF = 0x8000;
/** A branch with more ways than this is split in two. */
const LONGEST_LIST = 5;

/** A number of one to three units, and the position after it. `lead` is the first unit's share of it. */
function readNumber(walk: Walk, position: number, lead: number, firstLong: number, longest: number): [number, number] {
  const { units } = walk;
  if (lead < firstLong) return [lead, position + 1];
  if (lead < longest) return [(lead - firstLong) * 0x10000 + units[position + 1], position + 2];
  return [units[position + 1] * 0x10000 + units[position + 2], position + 3];
}

function readValue(walk: Walk, position: number): [number, number] {
  return readNumber(walk, position, walk.units[position] & ~IS_LEAF, 0x4000, 0x7fff);
}

function addEntry({ entries }: Walk, word: string, value: number): boolean {
  const isInOrder = word > (entries.at(-1)?.[0] ?? '');
  entries.push([word, value]);
  return isInOrder;
}

function walkBranch(walk: Walk, start: number, ways: number, word: string): boolean {
  const { units } = walk;
  if (ways > LONGEST_LIST) {
    const [distance, upper] = readNumber(walk, start + 1, units[start + 1], 0xfc00, 0xffff);
    return walkBranch(walk, upper + distance, ways >> 1, word) && walkBranch(walk, upper, ways - (ways >> 1), word);
  }
  const longer = word + String.fromCharCode(units[start]);
  if (ways === 1) return walkNode(walk, start + 1, longer);
  const [value, next] = readValue(walk, start + 1);
  const isSound = units[start + 1] & IS_LEAF ? addEntry(walk, longer, value) : walkNode(walk, next + value, longer);
  return isSound && walkBranch(walk, next, ways - 1, word);
}

/** Adds the entries below a node. It returns false as soon as the units turn out not to be a trie. */
function walkNode(walk: Walk, start: number, word: string): boolean {
  const { units } = walk;
  if (!(start < units.length) || word.length > LONGEST_WORD) return false;
  const lead = units[start];
  if (lead & IS_LEAF) return addEntry(walk, word, readValue(walk, start)[0]);
  const [value, body] = readNumber(walk, start, (lead >> 6) - 1, 0x100, 0x1fe);
  if (value >= 0 && !addEntry(walk, word, value)) return false;
  const kind = lead & KIND_MASK;
  if (kind === 0) return walkBranch(walk, body + 1, units[body] + 1, word);
  if (kind < FIRST_SEQUENCE) return walkBranch(walk, body, kind + 1, word);
  const end = body + kind - FIRST_SEQUENCE + 1;
  return walkNode(walk, end, word + String.fromCharCode(...units.subarray(body, end)));
}

export function readIcuData(): Uint16Array {
  return new Uint16Array(new Uint8Array(readFileSync(sourcePath('icu/icu_capi.wasm'))).buffer);
}

/** The entries of the first large trie whose root is a branch on characters that pass `isInScript`. */
export function findDictionary(units: Uint16Array, isInScript: (codePoint: number) => boolean): Entry[] {
  for (let root = 0; root < units.length; root++) {
    if (units[root] >= FIRST_SEQUENCE || !isInScript(units[root + (units[root] === 0 ? 2 : 1)])) continue;
    const walk: Walk = { units, entries: [] };
    if (walkNode(walk, root, '') && walk.entries.length >= FEWEST_WORDS) return walk.entries;
  }
  throw new Error('A word dictionary is not in the package "icu". Has its format changed?');
}
