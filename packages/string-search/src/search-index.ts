/** The object that `search.index(texts)` returns. */
import { defineMethod, defineToStringTag } from '../../core/src/es5/builtins.ts';
import { map } from '../../core/src/es5/lists.ts';
import { createSlotStore, requireSlots } from '../../core/src/es5/slots.ts';
import { toText, toTexts } from './arguments.ts';
import { filter, type PreparedList } from './filter.ts';
import { getPattern, type SearchSlots } from './initialize.ts';
import { createLetterIndex } from './letter-index.ts';
import type { SearchIndex } from './types.ts';

interface IndexSlots {
  readonly search: SearchSlots;
  readonly list: PreparedList;
}

const store = createSlotStore<IndexSlots>('SearchIndex');
const prototype = {};

export function createSearchIndex(search: SearchSlots, textsArgument: unknown): SearchIndex {
  const texts = toTexts(textsArgument);
  const { readings, wordRules } = search;
  const indexes = map(readings, ({ letters }) => createLetterIndex(letters, wordRules, texts));
  const index = Object.create(prototype) as SearchIndex;
  store.map.set(index, { search, list: { texts, wordRules, indexes } });
  return index;
}

defineMethod(prototype, 'filter', 1, function (pattern: unknown): unknown {
  const { search, list } = requireSlots(store, this, 'filter');
  return filter(list, getPattern(search, toText(pattern, 'pattern')));
});

defineToStringTag(prototype, store.brand);
