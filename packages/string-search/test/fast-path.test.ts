import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { findByElements } from '../src/find-elements.ts';
import { isRuledOut } from '../src/find-letters.ts';
import { StringSearch } from '../src/index.ts';
import { getPattern, initializeStringSearch } from '../src/initialize.ts';
import { findMatchesBetween, putInOrder } from '../src/query.ts';
import { createSource } from '../src/text/source.ts';
import type { Match } from '../src/types.ts';
import { anyFlags, anyLocale, collatorOptions, textAndPattern } from './texts.ts';

test('the fast path equals the general one, wherever the text is divided', () => {
  let found = 0;
  let ruledOut = 0;
  const inputs = [anyLocale, collatorOptions, anyFlags, textAndPattern(24), fc.nat()] as const;
  const property = fc.property(...inputs, (locale, options, flags, [text, patternText], at) => {
    const slots = initializeStringSearch(locale, { ...options, ...flags });
    const pattern = getPattern(slots, patternText);
    const general: Match[] = [];
    for (const spelled of pattern.spellings) {
      findByElements(spelled, createSource(text, slots.wordRules), 0, text.length, general);
    }
    const query = { pattern, source: createSource(text, slots.wordRules) };
    const middle = at % (text.length + 1);
    const fast = [...findMatchesBetween(query, 0, middle), ...findMatchesBetween(query, middle, text.length)];
    assert.deepEqual(putInOrder(fast), putInOrder(general));
    found += general.length;
    for (const part of [text.slice(0, middle), text.slice(middle)]) {
      if (!isRuledOut(pattern, part) || part === '' || pattern.spellings.length === 0) continue;
      const matches: Match[] = [];
      for (const spelled of pattern.spellings)
        findByElements(spelled, createSource(part, slots.wordRules), 0, part.length, matches);
      assert.deepEqual(matches, []);
      ruledOut++;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
  assert.ok(found > 2000 && ruledOut > 200, `${found} found, ${ruledOut} ruled out`);
});

test('a second letter that a mark makes is not passed over', () => {
  const search = new StringSearch('en');
  for (let call = 0; call < 2; call++)
    assert.deepEqual(search.findAll('бми\u0306 ми мим', 'мй'), [{ start: 1, end: 4 }]);
});
