import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ENGINE_NAMES, findEngine, REMOVE_INTL, whyAbsent } from './engines.ts';

const LOCALE_AWARE = `[typeof Intl].concat(
  [String, Number, Date, Array].map(function (constructor) {
    return Object.getOwnPropertyNames(constructor.prototype).filter(function (name) { return /locale/i.test(name); });
  })
)`;

for (const name of ENGINE_NAMES) {
  const engine = findEngine(name);
  test(`${name} runs scripts with nothing of its own Intl left`, { skip: !engine && whyAbsent(name) }, async () => {
    assert.deepEqual(await engine!.evaluate([REMOVE_INTL], LOCALE_AWARE), ['undefined', [], [], [], []]);
    assert.equal(await engine!.evaluate([], String.raw`'é\ud83d\ude00\ud800'`), 'é\u{1f600}\ud800');
    await assert.rejects(engine!.evaluate([], 'missingName'), /missingName/);
  });
}
