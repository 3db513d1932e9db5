import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundle } from '../../../tests/engines/bundles.ts';
import { findEngine, whyAbsent } from '../../../tests/engines/engines.ts';

const CASES = [
  ['grapheme', ['a', '\ud83d\udc69\u200d\ud83d\udd2c', '\ud83d\udc4d\ud83c\udffd', 'b']],
  ['word', ['学校', 'の', '図書', ' ', 'ภาษา', 'ไทย']],
  ['sentence', ['One, e.g. this. ', 'Two']],
] as const;

const EXPRESSION = `${JSON.stringify(CASES)}.map(function (row) {
  var segments = new Intl.Segmenter('ja', { granularity: row[0] }).segment(row[1].join(''));
  var contained = [];
  for (var data = segments.containing(0); data; data = segments.containing(data.index + data.segment.length)) {
    contained.push(data.segment);
  }
  var key = typeof Symbol === 'function' ? Symbol.iterator : '@@iterator';
  var iterator = segments[key]()[key]();
  var iterated = [];
  for (var step = iterator.next(); !step.done; step = iterator.next()) iterated.push(step.value.segment);
  return [contained, iterated];
})`;

for (const name of ['hermes', 'quickjs', 'duktape', 'node010'] as const) {
  const engine = findEngine(name);
  test(`segments can be walked in both ways on ${name}`, { skip: !engine && whyAbsent(name) }, async () => {
    const script = bundle({ locales: 'ja', features: 'Segmenter', dictionaries: 'ja,th' });
    const expected = CASES.map(([, segments]) => [segments, segments]);
    assert.deepEqual(await engine!.evaluate([script], EXPRESSION), expected);
  });
}
