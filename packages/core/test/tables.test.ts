import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { encodeCodeTable } from '../../../scripts/lib/code-tables.ts';
import { encodeTable, packTable } from '../../../scripts/lib/tables.ts';
import { createCodeLookup } from '../src/data/code-tables.ts';
import { lookUp, readTable } from '../src/data/locale-data.ts';
import { createPackedLookup } from '../src/data/packed-tables.ts';

const keys = fc.stringMatching(/^[ab.-]{1,3}$/);
const tables = fc.dictionary(
  keys,
  fc.stringMatching(/^[a=^é ]{0,4}$/).filter((value) => !value.startsWith('^^')),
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

test('a value that starts with the mark of a removal or an escape is refused', () => {
  for (const value of ['^^', '^^a']) assert.throws(() => encodeTable({ key: value }), /cannot hold/);
});

test('a packed table reads back', () => {
  const text = fc.stringMatching(/^[ab -]{0,10}$/);
  const property = fc.property(fc.dictionary(text, text), text, (table, other) => {
    const find = createPackedLookup(packTable(table));
    for (const key of [...Object.keys(table), other]) assert.equal(find(key), table[key]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a code table reads back in any order, and has no other key', () => {
  const code = fc.stringMatching(/^[01az]{1,9}$/);
  const table = fc.dictionary(code, fc.stringMatching(/^[a9 ,.-]{1,4}$/));
  const property = fc.property(table, fc.array(fc.string()), (entries, others) => {
    const find = createCodeLookup(encodeCodeTable(entries));
    const near = Object.keys(entries).flatMap((key) => [key, `0${key}`, `${key}-a`, `${key}_`, key.toUpperCase()]);
    for (const key of [...near, ...others])
      assert.equal(find(key), Object.hasOwn(entries, key) ? entries[key] : undefined);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('the encoders refuse text that they could not read back', () => {
  for (const table of [{ 'a|b': '' }, { 'a=b': '' }, { a: 'b|c' }, { a: '^^' }]) {
    assert.throws(() => encodeTable(table), /cannot hold/);
  }
  for (const table of [{ 'a-b': 'a' }, { abcdefghij: 'a' }, { a: '' }, { a: 'B' }] as Record<string, string>[]) {
    assert.throws(() => encodeCodeTable(table), /cannot hold/);
  }
  assert.throws(() => packTable({ a: 'b.' }), /cannot hold/);
});

test('a section named like a member of Object.prototype is absent', () => {
  assert.equal(lookUp({ id: 'und', chain: [{}] }, 'constructor', 'a'), undefined);
});
