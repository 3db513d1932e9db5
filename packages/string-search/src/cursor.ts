/** Cursors. One keeps the few matches around its place, and reads on when it moves past them. */
import { findLastAtMost } from '../../core/src/es5/binary-search.ts';
import { defineGetter, defineMethod, defineToStringTag } from '../../core/src/es5/builtins.ts';
import { createIteratorPrototype, defineIteratorMethod } from '../../core/src/es5/iterators.ts';
import { map } from '../../core/src/es5/lists.ts';
import { defineHidden } from '../../core/src/es5/records.ts';
import { createSlotStore, requireSlots } from '../../core/src/es5/slots.ts';
import { toPosition } from './arguments.ts';
import type { Query } from './query.ts';
import { findNextFew, findPreviousFew } from './search.ts';
import type { Match, SearchCursor } from './types.ts';

/** Matches that follow each other in the text, with none left out between them. */
interface Matches {
  readonly starts: readonly number[];
  readonly ends: readonly number[];
}

interface CursorSlots {
  readonly query: Query;
  readonly overlapping: boolean;
  nearby: Matches;
  /** The current match, or an empty range where the cursor is. Undefined when it is at both ends of the text. */
  place: Match | undefined;
}

const NO_MATCHES: Matches = { starts: [], ends: [] };

const store = createSlotStore<CursorSlots>('SearchCursor');
const prototype = {};
const iteratorPrototype = createIteratorPrototype();

export function createCursor(query: Query, overlapping: boolean): SearchCursor {
  const cursor = Object.create(prototype) as SearchCursor;
  store.map.set(cursor, { query, overlapping, nearby: NO_MATCHES, place: undefined });
  return cursor;
}

function keep(slots: CursorSlots, matches: readonly Match[]): void {
  slots.nearby = { starts: map(matches, (match) => match.start), ends: map(matches, (match) => match.end) };
}

function isNearby({ nearby: { starts } }: CursorSlots, position: number): boolean {
  return starts.length > 0 && position >= starts[0] && position <= starts[starts.length - 1];
}

/** Makes the nearby match at `index` the current one. If there is none, the cursor stays at `edge`. */
function moveTo(slots: CursorSlots, index: number, edge: number): Match | undefined {
  const { starts, ends } = slots.nearby;
  if (index >= 0 && index < starts.length) {
    slots.place = { start: starts[index], end: ends[index] };
    return { start: starts[index], end: ends[index] };
  }
  slots.place = { start: edge, end: edge };
  return undefined;
}

function moveForward(slots: CursorSlots, place: Match | undefined): Match | undefined {
  const { query } = slots;
  const { start, end } = place ?? { start: 0, end: 0 };
  const from = slots.overlapping && end > start ? start + 1 : end;
  if (!isNearby(slots, from)) keep(slots, findNextFew(query, from));
  return moveTo(slots, findLastAtMost(slots.nearby.starts, from - 1) + 1, query.source.text.length);
}

function moveBack(slots: CursorSlots, place: Match | undefined): Match | undefined {
  const { query } = slots;
  const limit = place ? place.start : query.source.text.length;
  for (let from = limit - 1; ;) {
    if (!isNearby(slots, from)) keep(slots, findPreviousFew(query, from));
    const { starts, ends } = slots.nearby;
    const index = findLastAtMost(starts, from);
    if (index < 0 || slots.overlapping || ends[index] <= limit) return moveTo(slots, index, 0);
    from = starts[index] - 1;
  }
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
  const position = toPosition(value, slots.query.source.text);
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
  const walker: CursorSlots = { query, overlapping, nearby: NO_MATCHES, place: undefined };
  const iterator = Object.create(iteratorPrototype) as object;
  defineHidden(iterator, 'next', () => {
    const value = moveForward(walker, walker.place);
    return { value, done: value === undefined };
  });
  return iterator;
});

defineToStringTag(prototype, store.brand);
