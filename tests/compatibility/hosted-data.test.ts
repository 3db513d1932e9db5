/**
 * format-1 is what commit 4fc94c1 wrote for `intl402 slice --locales de-AT --time-zones Europe/Vienna --calendars hebrew
 * --collations phonebk`, and format-1-results.json what that commit gave with it. Neither may be written again.
 */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { inRoot, ROOT } from '../../scripts/lib/paths.ts';
import { execute, outputOf } from '../../scripts/lib/processes.ts';

const here = (name: string) => inRoot('tests/compatibility', name);

for (const way of ['path', 'loader.cjs']) {
  test(`a folder of format 1 gives the results that it gave, by its ${way}`, async () => {
    const finished = await execute(process.execPath, [here('results.cjs'), here('format-1'), way], { cwd: ROOT });
    const expected = JSON.parse(readFileSync(here('format-1-results.json'), 'utf8'));
    assert.deepEqual(JSON.parse(outputOf('results.cjs', finished)), expected);
  });
}
