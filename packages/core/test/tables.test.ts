import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { encodeTable, packTable } from '../../../scripts/lib/tables.ts';
import { lookUp, readTable } from '../src/data/locale-data.ts';
import { createPackedLookup } from '../src/data/packed-tables.ts';

const keys = fc.stringMatching(/^[ab.-]{1,3}$/);
const tables = fc.dictionary(
  keys,
  fc.stringMatching(/^[a=^é ]{0,4}$/).filter((value) => value !== '^^'),
  { noNullPrototype: true },
);

test('a table encoded against its parent reads back whole, by key and at once', () => {
  const property = fc.property(tables, tables, keys, (parent, child, key) => {
    const data = { id: 'child', chain: [{ section: encodeTable(child, parent) }, { section: encodeTable(parent) }] };
    assert.deepEqual({ ...readTable(data, 'section') }, child);
    assert.equal(lookUp(data, 'section', key), child[key]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a packed table reads back', () => {
  const text = fc.stringMatching(/^[ab -]{0,10}$/);
  const property = fc.property(fc.dictionary(text, text), text, (table, other) => {
    const find = createPackedLookup(packTable(table));
    for (const key of [...Object.keys(table), other]) assert.equal(find(key), table[key]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('the encoders refuse text that they could not read back', () => {
  for (const table of [{ 'a|b': '' }, { 'a=b': '' }, { a: 'b|c' }, { a: '^^' }]) {
    assert.throws(() => encodeTable(table), /cannot hold/);
  }
  assert.throws(() => packTable({ a: 'b.' }), /cannot hold/);
});

test('a section named like a member of Object.prototype is absent', () => {
  assert.equal(lookUp({ id: 'und', chain: [{}] }, 'constructor', 'a'), undefined);
});
