import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Collator } from 'intl402/collator';
import { Segmenter } from 'intl402/segmenter';
import { StringSearch, type Match } from 'intl402/string-search';
import { keepAgreeing, keepByCorrelation, WILDCARD } from '../src/matchers/wildcards.ts';
import { anyFlags, anyLocale, collatorOptions, textAndPattern } from './texts.ts';

function boundariesOf(text: string, granularity: 'grapheme' | 'word'): number[] {
  return [...Array.from(new Segmenter('en', { granularity }).segment(text), ({ index }) => index), text.length];
}

/** Where a match may begin or end. A NUL changes the comparison only where it breaks a contraction or a number. */
function findCuts(collator: Collator, text: string, wholeWord: boolean): number[] {
  const { locale, ...options } = collator.resolvedOptions();
  const { compare } = new Collator(locale, { ...options, sensitivity: 'variant', ignorePunctuation: false });
  const words = boundariesOf(text, 'word');
  return boundariesOf(text, 'grapheme').filter(
    (cut) => (!wholeWord || words.includes(cut)) && compare(text, `${text.slice(0, cut)}\0${text.slice(cut)}`) === 0,
  );
}

function searchByBruteForce(collator: Collator, text: string, pattern: string, wholeWord: boolean): Match[] {
  if (collator.compare(pattern, '') === 0) return [];
  const cuts = findCuts(collator, text, wholeWord);
  const ranges = cuts.flatMap((start) => cuts.filter((end) => end > start).map((end) => ({ start, end })));
  const equal = ranges.filter(({ start, end }) => collator.compare(text.slice(start, end), pattern) === 0);
  const holds = (outer: Match, inner: Match): boolean =>
    inner !== outer && inner.start >= outer.start && inner.end <= outer.end;
  return equal.filter((outer) => !equal.some((inner) => holds(outer, inner)));
}

test('search equals a brute-force search over compare', () => {
  let found = 0;
  const inputs = [anyLocale, collatorOptions, fc.boolean(), textAndPattern(12)] as const;
  const property = fc.property(...inputs, (locale, options, wholeWord, [text, pattern]) => {
    // An accent after ignored punctuation is ignored too, which a slice that begins at the accent cannot show.
    fc.pre(!options.ignorePunctuation || !/([- _]\p{Cf}*\u00ad|[\r\n])\p{Cf}*\p{M}/u.test(text));
    const collator = new Collator(locale, options);
    const search = new StringSearch(collator, { wholeWord, overlapping: true });
    const expected = searchByBruteForce(collator, text, pattern, wholeWord);
    const isIgnorable = (part: string): boolean => collator.compare(part, '') === 0;
    assert.deepEqual(search.findAll(text, pattern), expected);
    assert.equal(
      search.startsWith(text, pattern),
      expected.some(({ start }) => isIgnorable(text.slice(0, start))),
    );
    assert.equal(
      search.endsWith(text, pattern),
      expected.some(({ end }) => isIgnorable(text.slice(end))),
    );
    found += expected.length;
  });
  fc.assert(property, { seed: 1, numRuns: 4000 });
  assert.ok(found > 1000);
});

test('find, findLast and cursors agree with findAll, wherever they start and with every option', () => {
  const inputs = [anyLocale, collatorOptions, anyFlags, textAndPattern(300), fc.nat(300)] as const;
  const property = fc.property(...inputs, (locale, options, flags, [text, pattern], from) => {
    const search = new StringSearch(locale, { ...options, ...flags, overlapping: true });
    const all = search.findAll(text, pattern);
    const later = all.filter(({ start }) => start >= from);
    assert.deepEqual(search.findAll(text, pattern, from), later);
    assert.deepEqual(search.find(text, pattern, from), later[0]);
    assert.deepEqual(
      search.findLast(text, pattern, from),
      all.findLast(({ start }) => start <= from),
    );
    const { compare } = new Collator(locale, options);
    const endsText = all.some(({ end }) => compare(text.slice(end), '') === 0);
    if (!options.ignorePunctuation) assert.equal(search.endsWith(text, pattern), endsText);
    const cursor = search.cursor(text, pattern);
    assert.deepEqual(all.map(() => cursor.previous()).toReversed(), all);
    const apart = new StringSearch(locale, { ...options, ...flags });
    assert.deepEqual([...apart.cursor(text, pattern)], apart.findAll(text, pattern));
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
});

test('asymmetric, foldLetters and typeAhead lose no match', () => {
  const anyFlag = fc.constantFrom('asymmetric', 'foldLetters', 'typeAhead');
  const property = fc.property(
    anyLocale,
    collatorOptions,
    anyFlag,
    textAndPattern(12),
    (locale, options, flag, input) => {
      const [text, pattern] = input;
      const startsOf = (more: object): number[] =>
        new StringSearch(locale, { ...options, ...more, overlapping: true })
          .findAll(text, pattern)
          .map(({ start }) => start);
      const wider = startsOf({ [flag]: true });
      for (const start of startsOf({})) assert.ok(wider.includes(start));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('correlation and its shortcuts equal checking one by one', () => {
  const value = fc.constantFrom(WILDCARD, 2, 3, 256, 258, 0x10002);
  const lists = [fc.array(value, { minLength: 3, size: 'medium' }), fc.array(value, { maxLength: 3 })] as const;
  const property = fc.property(...lists, (values, pattern) => {
    const starts = Array.from({ length: values.length - 2 }, (_, start) => start);
    const expected = starts.filter((start) =>
      pattern.every((wanted, offset) => wanted === WILDCARD || wanted === values[start + offset]),
    );
    assert.deepEqual(keepByCorrelation(starts, values, pattern), expected);
    assert.deepEqual(keepAgreeing(starts, values, pattern), expected);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a long marked pattern is found among near misses', () => {
  const search = new StringSearch('en', { sensitivity: 'variant', asymmetric: true, overlapping: true });
  const text = `${'É'.repeat(20_000)}è${'é'.repeat(20_000)}`;
  assert.deepEqual(search.findAll(text, `${'é'.repeat(5000)}èe`), [{ start: 15_000, end: 20_002 }]);
  // Here most alignments agree, so the correlation takes over.
  assert.equal(search.findAll(text, 'é'.repeat(5000)).length, 2 * 15_001);
});
