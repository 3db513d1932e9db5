/**
 * Each folder is what a release wrote for `intl402 slice --locales de-AT --time-zones Europe/Vienna --calendars hebrew
 * --collations phonebk`, and its results are what that release gave with it. Neither may be written again.
 */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { inRoot, ROOT } from '../../scripts/lib/paths.ts';
import { execute, outputOf } from '../../scripts/lib/processes.ts';

const here = (name: string) => inRoot('tests/compatibility', name);

const RELEASES = {
  '4fc94c1': { folder: 'format-1', results: 'format-1-results.json' },
  '3648cc3': { folder: 'released/3648cc3/sliced', results: 'released/3648cc3/results.json' },
};

for (const [release, { folder, results }] of Object.entries(RELEASES)) {
  for (const way of ['path', 'loader.cjs']) {
    test(`a folder of ${release} gives the results that it gave, by its ${way}`, async () => {
      const finished = await execute(process.execPath, [here('results.cjs'), here(folder), way], { cwd: ROOT });
      assert.deepEqual(JSON.parse(outputOf('results.cjs', finished)), JSON.parse(readFileSync(here(results), 'utf8')));
    });
  }
}
