import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createCache } from '../src/es5/cache.ts';

test('a cache drops old entries, but not one that stays in use', () => {
  const cache = createCache(4);
  cache.set('used', -1);
  for (let index = 0; index < 100; index++) {
    cache.set(`key ${index}`, index);
    assert.equal(cache.get('used'), -1);
  }
  assert.equal(cache.get('key 99'), 99);
  assert.equal(cache.get('key 90'), undefined);
});

test('a cache empties when its source changes', () => {
  const source = { revision: 0 };
  const cache = createCache(4, source);
  cache.set('key', 1);
  source.revision++;
  assert.equal(cache.get('key'), undefined);
});

test('a cache does not keep huge keys', () => {
  const cache = createCache(4);
  const key = 'x'.repeat(10_000);
  assert.equal(cache.set(key, 1), 1);
  assert.equal(cache.get(key), undefined);
});
