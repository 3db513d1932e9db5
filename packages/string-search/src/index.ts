/** StringSearch: finding text that a collator holds equal to a pattern. See docs/string-search.md. */
import { defineMethod } from '../../core/src/es5/builtins.ts';
import { createSlotStore, requireSlots } from '../../core/src/es5/slots.ts';
import { createServiceConstructor } from '../../core/src/host/service-constructor.ts';
import { toPosition, toText } from './arguments.ts';
import { createCursor } from './cursor.ts';
import { isRuledOut } from './find-letters.ts';
import { getPattern, initializeStringSearch, type SearchSlots } from './initialize.ts';
import type { Query } from './query.ts';
import { createSearchIndex } from './search-index.ts';
import { findEvery, findFirst, findLast, matchesAtEnd, matchesAtStart } from './search.ts';
import { createSource } from './text/source.ts';
import type * as types from './types.ts';

export type {
  IndexMatch,
  Match,
  ResolvedStringSearchOptions,
  SearchCursor,
  SearchIndex,
  StringSearchConstructor,
  StringSearchOptions,
} from './types.ts';

const store = createSlotStore<SearchSlots>('StringSearch');

export type StringSearch = types.StringSearch;
export const StringSearch = createServiceConstructor({
  name: 'StringSearch',
  length: 0,
  store,
  initialize: initializeStringSearch,
  withoutNew: undefined,
}) as types.StringSearchConstructor;

function defineSearch(name: string, search: (query: Query, from: unknown, slots: SearchSlots) => unknown): void {
  defineMethod(StringSearch.prototype, name, 2, function (text: unknown, pattern: unknown, from: unknown): unknown {
    const slots = requireSlots(store, this, name);
    const source = createSource(toText(text, 'text'), slots.wordRules);
    return search({ pattern: getPattern(slots, toText(pattern, 'pattern')), source }, from, slots);
  });
}

defineSearch('find', (query, from) => findFirst(query, toPosition(from, query.source.text)));
defineSearch('findLast', (query, from) => findLast(query, toPosition(from ?? Infinity, query.source.text)));
defineSearch('startsWith', matchesAtStart);
defineSearch('endsWith', matchesAtEnd);
defineSearch('cursor', (query, _from, slots) => createCursor(query, slots.overlapping));
defineSearch('findAll', (query, from, slots) =>
  findEvery(query, toPosition(from, query.source.text), slots.overlapping),
);

defineMethod(StringSearch.prototype, 'includes', 2, function (text: unknown, pattern: unknown, from: unknown): boolean {
  const slots = store.map.get(this) || requireSlots(store, this, 'includes');
  const whole = typeof text === 'string' ? text : toText(text, 'text');
  const compiled = getPattern(slots, typeof pattern === 'string' ? pattern : toText(pattern, 'pattern'));
  if (from === undefined && isRuledOut(compiled, whole)) return false;
  const query = { pattern: compiled, source: createSource(whole, slots.wordRules) };
  return findFirst(query, toPosition(from, whole)) !== undefined;
});

defineMethod(StringSearch.prototype, 'index', 1, function (texts: unknown): types.SearchIndex {
  return createSearchIndex(requireSlots(store, this, 'index'), texts);
});

defineMethod(StringSearch.prototype, 'resolvedOptions', 0, function (): types.ResolvedStringSearchOptions {
  const { collator, wholeWord, overlapping, asymmetric, foldLetters, typeAhead } = requireSlots(
    store,
    this,
    'resolvedOptions',
  );
  const { locale, usage, sensitivity, ignorePunctuation, collation, numeric, caseFirst } = collator;
  return {
    locale,
    usage,
    sensitivity,
    ignorePunctuation,
    collation,
    numeric,
    caseFirst,
    wholeWord,
    overlapping,
    asymmetric,
    foldLetters,
    typeAhead,
  };
});
