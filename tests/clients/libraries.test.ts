import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { findEngine, REMOVE_INTL, whyAbsent } from '../engines/engines.ts';
import { copyApp, run } from './project.ts';

const LIBRARIES = ['Luxon', 'intl-messageformat', 'i18next', 'temporal-polyfill'];

const node26 = findEngine('node26');

describe("with the host's Intl removed", { skip: !node26 && whyAbsent('node26') }, () => {
  let native: Record<string, unknown[]>;
  let polyfilled: Record<string, unknown[]>;

  before(async () => {
    const packages = LIBRARIES.map((name) => name.toLowerCase());
    const app = copyApp('libraries', 'libraries', packages);
    const resultsOf = async (...args: string[]): Promise<typeof native> =>
      JSON.parse(await run(app, node26!.program, 'results.mjs', ...args)) as typeof native;
    [native, polyfilled] = [await resultsOf('native'), await resultsOf('polyfill', REMOVE_INTL)];
    assert.deepEqual([native['Intl is native'], polyfilled['Intl is native']], [true, false]);
  });

  for (const library of LIBRARIES) {
    test(`${library} gives what it gives on native Intl`, () => {
      assert.ok(native[library].length > 50);
      assert.deepEqual(polyfilled[library], native[library]);
    });
  }
});
