/** StringSearch: finding text that a collator holds equal to a pattern. See docs/string-search.md. */
import { defineMethod } from '../../core/src/es5/builtins.ts';
import { describe, toString } from '../../core/src/es5/conversions.ts';
import { createSlotStore, requireSlots } from '../../core/src/es5/slots.ts';
import { createServiceConstructor } from '../../core/src/host/service-constructor.ts';
import { createCursor } from './cursor.ts';
import { initializeStringSearch, type SearchSlots } from './initialize.ts';
import { toPosition } from './position.ts';
import { createQuery, type Query } from './query.ts';
import { findEvery, findFirst, findLast, matchesAtEnd, matchesAtStart, withoutOverlaps } from './search.ts';
import type * as types from './types.ts';

export type {
  Match,
  ResolvedStringSearchOptions,
  SearchCursor,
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
  withoutNew: 'throw',
}) as types.StringSearchConstructor;

/** A missing argument would otherwise be searched as the word "undefined". */
function toText(value: unknown, name: string): string {
  if (value === undefined || value === null) throw new TypeError(`${name} must be a string, not ${describe(value)}`);
  return toString(value);
}

function defineSearch(name: string, search: (query: Query, from: unknown, slots: SearchSlots) => unknown): void {
  defineMethod(StringSearch.prototype, name, 2, function (text: unknown, pattern: unknown, from: unknown): unknown {
    const slots = requireSlots(store, this, name);
    return search(createQuery(slots, toText(text, 'text'), toText(pattern, 'pattern')), from, slots);
  });
}

defineSearch('find', (query, from) => findFirst(query, toPosition(from, query.text)));
defineSearch('findLast', (query, from) => findLast(query, toPosition(from ?? Infinity, query.text)));
defineSearch('includes', (query, from) => findFirst(query, toPosition(from, query.text)) !== undefined);
defineSearch('startsWith', matchesAtStart);
defineSearch('endsWith', matchesAtEnd);
defineSearch('cursor', (query, _from, slots) => createCursor(query, slots.overlapping));

defineSearch('findAll', (query, from, slots) => {
  const matches = findEvery(query, toPosition(from, query.text));
  return slots.overlapping ? matches : withoutOverlaps(matches);
});

defineMethod(StringSearch.prototype, 'resolvedOptions', 0, function (): types.ResolvedStringSearchOptions {
  const { collator, wholeWord, overlapping, asymmetric, foldLetters } = requireSlots(store, this, 'resolvedOptions');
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
  };
});
