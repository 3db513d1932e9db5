/** The encoder and the decoder of compressed packs, as a pair. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import type { Sections } from '../../core/src/data/slice.ts';
import { decompress } from '../../core/src/packs/decompress.ts';
import { codeNumber, createDecoder } from '../../core/src/packs/range-coding.ts';
import { encodeRange } from '../src/packing/range-encoder.ts';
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
const sections = fc.dictionary(fc.constantFrom('names', 'names@calendars/roc', 'x'), table, { noNullPrototype: true });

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

test('numbers come back from the range code, however lopsided their odds', () => {
  const runs = fc.array(fc.tuple(fc.oneof(fc.nat(3), fc.nat(2 ** 24)), fc.constantFrom(1, 1, 300)));
  const holds = (pairs: [number, number][]): void => {
    const values = pairs.flatMap(([number, count]) => Array<number>(count).fill(number));
    const decoder = createDecoder(
      encodeRange((encoder) => values.forEach((each, index) => codeNumber(encoder, index % 3, 0, each))),
    );
    assert.deepEqual(
      values.map((_, index) => codeNumber(decoder, index % 3, 0)),
      values,
    );
  };
  fc.assert(fc.property(runs, holds), OPTIONS);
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

test('a section that is no table is not taken for one', () => {
  for (const text of ['', 'abc', '|a=1', '|a|', '|a=1||']) assert.equal(areTables({ text }), false, text);
});
