import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findEngine, whyAbsent } from '../engines/engines.ts';
import { listServices, measureSpoiling } from './measure.ts';

const CASES = 200;

const skip = !findEngine('node26') && whyAbsent('node26');

for (const service of listServices()) {
  test(`${service}: each kind explains its example, and none a spoiled result`, { skip }, async () => {
    const { spoiled, excused, idle } = await measureSpoiling(service, { seed: 1, cases: CASES, examples: 0 });
    assert.deepEqual({ excused, idle }, { excused: [], idle: [] });
    assert.ok(spoiled > 5 * CASES, `Only ${spoiled} results were spoiled`);
  });
}
