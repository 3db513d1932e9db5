import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { Segmenter } from '../src/index.ts';

test('a log of segments or of their iterator shows no internal slots', () => {
  const segments = new Segmenter('und', { granularity: 'word' }).segment('a b');
  assert.equal(inspect([segments, segments[Symbol.iterator]()]), '[ Segments {}, Segmenter String Iterator {} ]');
});
