/** The encoder and the decoder of compressed packs, as a pair. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import type { Sections, Slice } from '../../core/src/data/slice.ts';
import { createBitReader, readCode, WINDOW_BITS, type PrefixCode } from '../../core/src/packs/bits.ts';
import { FIRST_LITERAL } from '../../core/src/packs/compressed-text.ts';
import { decompress, readCompressed } from '../../core/src/packs/decompress.ts';
import { createBitWriter, writeCode, writeNumber } from '../src/packing/bit-writer.ts';
import { printPack } from '../src/packing/packs.ts';
import { areTables, createSectionsEncoder } from '../src/packing/sections.ts';

const OPTIONS = { seed: 402, numRuns: 150 };

const codeUnit = fc.oneof(
  fc.constantFrom('a', 'b', '=', '\\', '"'),
  fc.nat(0xffff).map((unit) => String.fromCharCode(unit)),
);
const value = fc
  .tuple(fc.string({ unit: codeUnit }), fc.constantFrom(1, 1, 1, 2, 700))
  .map(([text, count]) => text.repeat(count).replaceAll('|', ''));
const key = fc.constantFrom('', 'a', 'b', 'c', 'dd', '__proto__');

/** Keys come in any order, and may repeat. */
const table = fc
  .array(fc.tuple(key, value), { minLength: 1 })
  .map((entries) => `|${entries.map((entry) => entry.join('=')).join('|')}|`);
const sections = fc.dictionary(fc.constantFrom('names', 'names@calendars/roc', 'zoneCities'), table, {
  noNullPrototype: true,
});

function assertRoundTrip(all: readonly Sections[]): void {
  const { model, encode } = createSectionsEncoder(all, all[0]);
  for (const each of all) {
    assert.ok(areTables(each));
    const digits = encode(each);
    assert.match(digits, /^[#-[\]-~]+$/);
    const decoded = decompress(digits, model);
    // In the order of `each`, which is not the one in which they are stored.
    for (const name of Object.keys(each)) assert.equal(decoded[name], each[name]);
    assert.deepEqual(Object.keys(decoded).sort(), Object.keys(each).sort());
  }
}

test('numbers and symbols come back from their bits, however lopsided their counts', () => {
  const runs = fc.array(fc.tuple(fc.oneof(fc.nat(3), fc.nat(2 ** 24)), fc.constantFrom(1, 1, 2, 5, 300)));
  const holds = (pairs: [number, number][]): void => {
    const values = pairs.flatMap(([number, count]) => Array<number>(count).fill(number));
    const writer = createBitWriter();
    const writeSymbol = writeCode(writer, values);
    for (const each of values) {
      writeSymbol(each);
      writeNumber(writer, each);
    }
    const reader = createBitReader(writer.finish());
    const code = readCode(reader);
    for (const each of values) assert.deepEqual([reader.readSymbol(code), reader.readNumber()], [each, each]);
  };
  fc.assert(fc.property(runs, holds), OPTIONS);
});

function listWordLengths(symbols: readonly number[]): [bits: number, symbols: readonly number[]][] {
  const writer = createBitWriter();
  writeCode(writer, symbols);
  const list = (code?: PrefixCode): [number, readonly number[]][] =>
    code ? [[code.wordBits, code.symbols], ...list(code.longer)] : [];
  return list(readCode(createBitReader(writer.finish())));
}

test('a symbol that is twice as common as another has a word one bit shorter', () => {
  assert.deepEqual(listWordLengths([7, 7, 7, 7, 5, 5, 9, 3]), [
    [1, [7]],
    [2, [5]],
    [3, [3, 9]],
  ]);
});

test('no word is longer than the reader can see, however rare or many the symbols are', () => {
  const doubling = Array.from({ length: 2 ** 19 }, (_, index) => Math.clz32(index));
  const every = Array.from({ length: FIRST_LITERAL + 0x10000 }, (_, index) => index);
  for (const symbols of [doubling, every]) {
    const lengths = listWordLengths(symbols);
    assert.equal(lengths.at(-1)![0], WINDOW_BITS);
    assert.equal(lengths.flatMap(([, each]) => each).length, new Set(symbols).size);
  }
});

test('sections come back when many slices are read in turns', () => {
  const all = Array.from({ length: 30 }, (_, index) => ({
    short: `|a=${index}|`,
    middle: `|a=${index} and ${index}|`,
    long: `|a=${`${index} and `.repeat(index ? 3 : 20_000)}|`,
  }));
  const { model, encode } = createSectionsEncoder(all, all[1]);
  const decoded = all.map((each) => decompress(encode(each), model));
  for (const name of ['middle', 'long', 'short'] as const) {
    all.forEach((each, index) => assert.equal(decoded[index][name], each[name]));
  }
});

test('any tables come back from a pack', () => {
  fc.assert(fc.property(fc.array(sections, { minLength: 1, maxLength: 6 }), assertRoundTrip), OPTIONS);
});

test('the decoder needs no typed arrays', (context) => {
  const all = [{ names: '|a=Januar|b=Februar|' }, { names: '|a=Jänner|b=Februar|c=二月𝒳|' }];
  const { model, encode } = createSectionsEncoder(all, all[0]);
  const digits = encode(all[1]);
  const original = Object.getOwnPropertyDescriptor(globalThis, 'Uint16Array')!;
  context.after(() => Object.defineProperty(globalThis, 'Uint16Array', original));
  Reflect.deleteProperty(globalThis, 'Uint16Array');
  assert.equal(decompress(digits, model).names, all[1].names);
});

test('a slice too long to decompress quickly stays plain in a compressed pack', () => {
  const noise = fc.sample(fc.nat(), { ...OPTIONS, numRuns: 20_000 }).join();
  const slices = Object.entries({ en: 'a'.repeat(150_000), ko: noise }).map(([id, text]): Slice => ({
    format: 1,
    kind: 'collator',
    id,
    parent: '',
    needs: [],
    data: { sort: `|0=${text}|` },
  }));
  const code = printPack({ addPack: 'addPack', readCompressed: 'readCompressed' }, slices);
  assert.ok(code.includes(noise) && code.includes('readCompressed('));
  const read = runInNewContext(code, { readCompressed, addPack: (...args: unknown[]) => args[2] });
  assert.deepEqual([read(0).sort, read(1).sort], [slices[1].data.sort, slices[0].data.sort]);
});

test('a section that is no table is not taken for one', () => {
  for (const text of ['', 'abc', '|a=1', '|a|', '|a=1||']) assert.equal(areTables({ text }), false, text);
});
