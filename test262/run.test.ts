import assert from 'node:assert/strict';
import { test } from 'node:test';
import { writeScratchFile } from '../scripts/lib/processes.ts';
import { ENGINE_NAMES, findEngine, REMOVE_INTL, whyAbsent } from '../tests/engines/engines.ts';
import { isSetUp } from './checkout.ts';
import { namedTarget, runSuite, TARGETS, type TargetName } from './run.ts';

const NEEDS_ONLY_INTL = 'Intl/builtin.js';
const NEEDS_A_SERVICE = 'Collator/prototype/compare/canonically-equivalent-strings.js';

for (const [target, { engine }] of Object.entries(TARGETS)) {
  if (!ENGINE_NAMES.includes(engine)) continue;
  const skip = (!isSetUp() && 'test262 is not set up') || (!findEngine(engine) && whyAbsent(engine));
  test(`on ${target}, the script is tested and not the host's Intl`, { skip }, async () => {
    const script = writeScratchFile('empty-intl.js', 'if (typeof Intl === "undefined") this.Intl = {};');
    const results = await runSuite(
      namedTarget(target as TargetName),
      [NEEDS_ONLY_INTL, NEEDS_A_SERVICE],
      [REMOVE_INTL, script],
    );
    assert.deepEqual(
      results.map(({ status }) => status),
      ['passed', 'failed'],
    );
  });
}
