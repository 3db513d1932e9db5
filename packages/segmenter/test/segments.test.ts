import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import 'intl402/dictionaries/ja';
import 'intl402/dictionaries/th';
import { Segmenter, type Granularity } from 'intl402/segmenter';
import { LOCALES } from '../../../scripts/lib/locales.ts';
import { createBoundaryIndex, locateSegment } from '../src/boundary-index.ts';
import { findClusterEnd, graphemeRules } from '../src/graphemes.ts';
import { initializeSegmenter } from '../src/initialize.ts';
import { createScanner, type BreakRules } from '../src/scanner.ts';
import { anyText } from './texts.ts';

const GRANULARITIES: Granularity[] = ['grapheme', 'word', 'sentence'];

for (const granularity of GRANULARITIES) {
  test(`${granularity}s tile their text, and containing agrees with the iterator`, () => {
    const segmenter = new Segmenter('el', { granularity });
    const property = fc.property(anyText, fc.array(fc.nat(30)), (text, positions) => {
      const segments = segmenter.segment(text);
      const all = [...segments];
      assert.equal(all.map(({ segment }) => segment).join(''), text);
      for (const position of positions) {
        const expected = all.find(({ index, segment }) => position < index + segment.length);
        assert.deepEqual(segments.containing(position), expected);
        assert.deepEqual(segmenter.segment(text).containing(position), expected);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });
}

test('the fast path for one grapheme equals the rules', () => {
  const latin = fc.string({ unit: fc.nat(0x310).map(String.fromCharCode), minLength: 1 });
  const property = fc.property(fc.oneof(latin, anyText.filter(Boolean), fc.constant('\r\n')), (text) => {
    const scanner = createScanner(text, 0);
    graphemeRules.advance(scanner);
    assert.equal(scanner.position, findClusterEnd(text, 0));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('the fast path for graphemes equals the rules', () => {
  const runs = fc.oneof(
    fc.string({ unit: fc.nat(0x310).map(String.fromCharCode) }),
    fc.nat(70).map((length) => 'a'.repeat(length)),
    fc.constantFrom('\r\n', '\u0301', '\u0600'),
    anyText,
  );
  const segmenter = new Segmenter('en');
  const property = fc.property(fc.array(runs, { maxLength: 5 }), (pieces) => {
    const text = pieces.join('');
    const expected = [];
    for (let index = 0; index < text.length; index = findClusterEnd(text, index)) {
      expected.push({ segment: text.slice(index, findClusterEnd(text, index)), index, input: text });
    }
    assert.deepEqual([...segmenter.segment(text)], expected);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

/** How many code units the rules look at to answer `positions`. */
function countWork(granularity: Granularity, text: string, positions: number[]): number {
  const { rules } = initializeSegmenter('en', { granularity });
  let work = 0;
  const counting: BreakRules = {
    advance(scanner) {
      const start = scanner.position;
      rules.advance(scanner);
      work += scanner.position - start;
    },
    canStartAt(...args) {
      work++;
      return rules.canStartAt(...args);
    },
  };
  const index = createBoundaryIndex(counting, text);
  for (const position of positions) locateSegment(index, position);
  return work;
}

test('queries at every index take linear work, in any order', () => {
  for (const unit of ['🇩🇪', '\u0301', '😀\u200d', 'a. ', '学校', 'ภาษา']) {
    const text = `${unit.repeat(500)}\n${unit.repeat(500)}`;
    const forward = Array.from({ length: text.length }, (_, position) => position);
    const alternating = forward.map((position) => (position % 2 ? position : text.length - 1 - position));
    for (const positions of [forward, forward.toReversed(), alternating]) {
      for (const granularity of GRANULARITIES) assert.ok(countWork(granularity, text, positions) <= 6 * text.length);
    }
  }
});

test('one query in a long text looks only at its surroundings', () => {
  const text = 'One more sentence. '.repeat(1000);
  for (const granularity of GRANULARITIES) assert.ok(countWork(granularity, text, [10_000]) < 50);
});

test('isWordLike marks letters, numbers and ideographs', () => {
  const words = [...new Segmenter('en', { granularity: 'word' }).segment("It's 3.5, _ a_b 😀 한국 字")];
  const wordLike = words.filter(({ isWordLike }) => isWordLike).map(({ segment }) => segment);
  assert.deepEqual(wordLike, ["It's", '3.5', 'a_b', '한국', '字']);
  assert.deepEqual(new Segmenter('en').segment('a').containing(), { segment: 'a', index: 0, input: 'a' });
});

test('every locale is available without data', () => {
  for (const locale of LOCALES.filter((tag) => tag !== 'und')) {
    const segmenter = new Segmenter(locale, { granularity: 'sentence' });
    assert.equal(segmenter.resolvedOptions().locale, locale);
    assert.equal(segmenter.segment('One. Two.').containing(6)?.segment, 'Two.');
  }
});

test('methods refuse a copy, an heir and an object of the other type', () => {
  const segments = new Segmenter('en').segment('ab');
  const iterator = segments[Symbol.iterator]();
  for (const stranger of [{ ...segments }, Object.create(segments), iterator, undefined, 'ab']) {
    assert.throws(() => segments.containing.call(stranger, 0), /containing must be called on an instance of Segments/);
  }
  assert.throws(() => iterator.next.call(segments), TypeError);
});

test('frozen segments work, and an index may re-enter', () => {
  const segments = Object.freeze(new Segmenter('en').segment('a😀b'));
  const index = { valueOf: () => segments.containing(3)!.index - 1 } as unknown as number;
  assert.equal(segments.containing(index)?.segment, '😀');
  assert.equal([...segments].length, 3);
});
