import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { encodeBlocks } from '../../../scripts/slicers/collation/blocks.ts';
import { encodeHanOrder } from '../../../scripts/slicers/collation/encode-han-order.ts';
import { encodeMappings } from '../../../scripts/slicers/collation/encode-mappings.ts';
import { withMapping } from '../../../scripts/slicers/collation/mapping-lists.ts';
import { parseRules } from '../../../scripts/slicers/collation/rules.ts';
import { createBlockLookup } from '../../core/src/data/blocks.ts';
import { decodeHanOrder } from '../src/data/han-order.ts';
import { decodeMappings, type Mappings } from '../src/data/mappings.ts';
import { COMMON_WEIGHT, FIRST_TRAILING_RANK, LOWER_GAP, PRIMARY_GAP, primaryOnly } from '../src/data/weight-space.ts';

const RUNS = { seed: 402, numRuns: 200 };

function weight(gap: number, ranks: number): fc.Arbitrary<number> {
  const rootWeight = fc.nat(ranks).map((rank) => rank * gap);
  return fc.oneof(fc.constantFrom(0, COMMON_WEIGHT), rootWeight, fc.nat(ranks * gap));
}

const elements = fc.array(
  fc.record(
    {
      primary: weight(PRIMARY_GAP, FIRST_TRAILING_RANK + 1),
      secondary: weight(LOWER_GAP, 500),
      tertiary: weight(LOWER_GAP, 100),
      letterCase: fc.nat(2),
    },
    { noNullPrototype: true },
  ),
  { maxLength: 3 },
);
const context = fc.array(fc.nat(0x10ffff), { maxLength: 2 });
const mappings = fc
  .tuple(elements, fc.array(fc.tuple(context, context, elements), { maxLength: 3 }))
  .map(([plain, others]) =>
    others.reduce<Mappings>(
      (list, [prefix, suffix, own]) => withMapping(list, { prefix, suffix, elements: own }),
      [{ prefix: [], suffix: [], elements: plain }],
    ),
  );

test('mappings round-trip, runs of ascending weights included', () => {
  const property = fc.property(fc.array(fc.tuple(fc.nat(300), mappings)), fc.nat(300), (scattered, runLength) => {
    const run = Array.from({ length: runLength }, (_, index): [number, Mappings] => [
      index,
      [{ prefix: [], suffix: [], elements: [primaryOnly((index + 9) * PRIMARY_GAP)] }],
    ]);
    const source = new Map([...run, ...scattered]);
    const table = encodeBlocks(source, encodeMappings);
    const find = createBlockLookup((key) => table[key], decodeMappings);
    for (let codePoint = 0; codePoint <= 400; codePoint++) assert.deepEqual(find(codePoint), source.get(codePoint));
  });
  fc.assert(property, RUNS);
});

test('the order of ideographs round-trips', () => {
  const property = fc.property(fc.array(fc.tuple(fc.nat(100_000), fc.nat(200))), (runs) => {
    const places = runs.flatMap(([first, length]) => Array.from({ length }, (_, index) => first + index));
    const table = encodeBlocks(places.entries(), encodeHanOrder);
    const find = createBlockLookup((key) => table[key], decodeHanOrder);
    assert.deepEqual([...places.keys()].map(find), places);
  });
  fc.assert(property, RUNS);
});

test('rules are parsed with their quotes, escapes, ranges and comments', () => {
  const relation = { kind: 'relation', prefix: '', extension: '' };
  assert.deepEqual(parseRules("[backwards 2] & [before 2] '#' << a|\\u0062 / '' # < c\n&[last regular]=*x-y"), [
    { kind: 'setting', name: 'backwards', value: '2' },
    { kind: 'reset', before: 1, position: undefined, text: '#' },
    { ...relation, level: 1, prefix: 'a', text: 'b', extension: "'" },
    { kind: 'reset', before: undefined, position: 'last regular', text: '' },
    { ...relation, level: undefined, text: 'x' },
    { ...relation, level: undefined, text: 'y' },
  ]);
});

test('malformed rules give a SyntaxError and nothing else', () => {
  assert.throws(() => parseRules('&a <'), SyntaxError);
  const source = fc.string({ unit: fc.constantFrom(..."&<<=*|/-'\\#[] \nab1", '[before 1]', '\\u0301') });
  const property = fc.property(source, (text) => {
    try {
      parseRules(text);
    } catch (error) {
      assert.ok(error instanceof SyntaxError);
    }
  });
  fc.assert(property, { ...RUNS, numRuns: 2000 });
});
