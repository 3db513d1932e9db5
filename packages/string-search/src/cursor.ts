/** Cursors. One finds all matches when it is first moved, and then steps through them. */
import { findLastAtMost } from '../../core/src/es5/binary-search.ts';
import { defineGetter, defineMethod, defineToStringTag } from '../../core/src/es5/builtins.ts';
import { createIteratorPrototype, defineIteratorMethod } from '../../core/src/es5/iterators.ts';
import { map } from '../../core/src/es5/lists.ts';
import { defineHidden } from '../../core/src/es5/records.ts';
import { createSlotStore, requireSlots } from '../../core/src/es5/slots.ts';
import { toPosition } from './position.ts';
import type { Query } from './query.ts';
import { findEvery } from './search.ts';
import type { Match, SearchCursor } from './types.ts';

interface Matches {
  readonly starts: readonly number[];
  readonly ends: readonly number[];
}

interface CursorSlots {
  readonly query: Query;
  readonly overlapping: boolean;
  matches: Matches | undefined;
  /** The current match, or an empty range where the cursor is. Undefined when it is at both ends of the text. */
  place: Match | undefined;
}

const store = createSlotStore<CursorSlots>('SearchCursor');
const prototype = {};
const iteratorPrototype = createIteratorPrototype();

export function createCursor(query: Query, overlapping: boolean): SearchCursor {
  const cursor = Object.create(prototype) as SearchCursor;
  store.map.set(cursor, { query, overlapping, matches: undefined, place: undefined });
  return cursor;
}

function matchesOf(slots: CursorSlots): Matches {
  if (!slots.matches) {
    const all = findEvery(slots.query, 0);
    slots.matches = { starts: map(all, (match) => match.start), ends: map(all, (match) => match.end) };
  }
  return slots.matches;
}

/** Makes the match at `index` the current one. Past the first or the last, the cursor stays at that end of the text. */
function moveTo(slots: CursorSlots, index: number): Match | undefined {
  const { starts, ends } = matchesOf(slots);
  if (index >= 0 && index < starts.length) {
    slots.place = { start: starts[index], end: ends[index] };
    return { start: starts[index], end: ends[index] };
  }
  const edge = index < 0 ? 0 : slots.query.text.length;
  slots.place = { start: edge, end: edge };
  return undefined;
}

function moveForward(slots: CursorSlots, place: Match | undefined): Match | undefined {
  const { start, end } = place ?? { start: 0, end: 0 };
  const from = slots.overlapping && end > start ? start + 1 : end;
  return moveTo(slots, findLastAtMost(matchesOf(slots).starts, from - 1) + 1);
}

function moveBack(slots: CursorSlots, place: Match | undefined): Match | undefined {
  const { starts, ends } = matchesOf(slots);
  const limit = place ? place.start : slots.query.text.length;
  let index = findLastAtMost(starts, limit - 1);
  while (!slots.overlapping && index >= 0 && ends[index] > limit) index--;
  return moveTo(slots, index);
}

function defineCursorMethod(name: string, length: number, act: (slots: CursorSlots, value: unknown) => unknown): void {
  defineMethod(prototype, name, length, function (value: unknown): unknown {
    return act(requireSlots(store, this, name), value);
  });
}

defineCursorMethod('first', 0, (slots) => moveForward(slots, undefined));
defineCursorMethod('next', 0, (slots) => moveForward(slots, slots.place));
defineCursorMethod('previous', 0, (slots) => moveBack(slots, slots.place));
defineCursorMethod('last', 0, (slots) => moveBack(slots, undefined));

defineCursorMethod('setPosition', 1, (slots, value) => {
  const position = toPosition(value, slots.query.text);
  slots.place = { start: position, end: position };
});

defineCursorMethod('reset', 0, (slots) => {
  slots.place = undefined;
});

defineGetter(prototype, 'matchLength', function (): number {
  const { place } = requireSlots(store, this, 'matchLength');
  return place ? place.end - place.start : 0;
});

defineIteratorMethod(prototype, function (): object {
  const slots = requireSlots(store, this, '[Symbol.iterator]');
  const { query, overlapping } = slots;
  const walker: CursorSlots = { query, overlapping, matches: matchesOf(slots), place: undefined };
  const iterator = Object.create(iteratorPrototype) as object;
  defineHidden(iterator, 'next', () => {
    const value = moveForward(walker, walker.place);
    return { value, done: value === undefined };
  });
  return iterator;
});

defineToStringTag(prototype, store.brand);
