import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { forLocale } from 'intl402/format';
import 'intl402/locale-data/ar-EG';
import 'intl402/locale-data/de';
import 'intl402/locale-data/en';
import 'intl402/locale-data/ru';
import 'intl402/locale-data/sv';
import { runSample, samples, type Sample } from './samples.ts';

process.env.TZ = 'UTC';

test('any template gives a string, or a documented error with its position', () => {
  const outcomes = new Set<string>();
  const property = fc.property(samples, (sample) => {
    try {
      outcomes.add(typeof runSample(forLocale, sample));
    } catch (error) {
      assert.match(String(error), /^(Syntax|Range|Type)Error: [^]*, at position \d+ of the template/);
      // An engine's own error would be a fault of ours, even with a position.
      assert.doesNotMatch(String(error), /Cannot (read|convert|mix)|is not a function|Invalid string length/);
      outcomes.add((error as Error).name);
    }
  });
  fc.assert(property, { seed: 402, numRuns: 20000 });
  assert.deepEqual([...outcomes].sort(), ['RangeError', 'SyntaxError', 'TypeError', 'string']);
});

/** Each line is one of `samples` with the seed 402, and the text that 4fc94c1 gave for it. */
test('templates give the text that they gave at 4fc94c1', () => {
  const lines = readFileSync(new URL('released-results.jsonl', import.meta.url), 'utf8')
    .trimEnd()
    .split('\n');
  assert.equal(lines.length, 700);
  for (const line of lines) {
    const [sample, expected] = JSON.parse(line) as [Sample, string];
    assert.equal(runSample(forLocale, sample), expected, line);
  }
});
