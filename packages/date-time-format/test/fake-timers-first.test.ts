/** As under Jest, the clock has been stopped before the package is imported. */
import assert from 'node:assert/strict';
import { test } from 'node:test';

test('a move is followed where there has never been a real clock', async () => {
  Date.now = () => 0;
  const { getDefaultTimeZone } = await import('../src/time-zones/index.ts');
  for (const zone of ['Europe/Moscow', 'Europe/Istanbul']) {
    process.env.TZ = zone;
    assert.equal(getDefaultTimeZone().id, zone);
  }
});
