/** Segments and their iterators: https://tc39.es/ecma402/#sec-segments-objects */
import { defineMethod, defineToStringTag } from '../../core/src/es5/builtins.ts';
import { toIntegerOrInfinity } from '../../core/src/es5/conversions.ts';
import { createIteratorPrototype, defineIteratorMethod } from '../../core/src/es5/iterators.ts';
import { createBoundaryIndex, locateSegment, type BoundaryIndex } from './boundary-index.ts';
import { findSinglesEnd } from './graphemes.ts';
import type { SegmenterSlots } from './initialize.ts';
import { defineLightType, type Holder, type LightSlots } from './light-objects.ts';
import { createScanner, type Scanner } from './scanner.ts';
import type { SegmentData, Segments } from './types.ts';

interface SegmentsSlots extends LightSlots {
  readonly segmenter: SegmenterSlots;
  readonly text: string;
  index: BoundaryIndex | undefined;
  /** The segment that `containing` found last. Some engines copy a slice, and a segment can be very long. */
  foundText: string;
  foundStart: number;
}

interface IteratorSlots extends LightSlots {
  readonly segmenter: SegmenterSlots;
  readonly scanner: Scanner;
  /** Up to here, each code unit is known to be a grapheme. */
  singlesEnd: number;
}

const ITERATOR_NAME = 'Segmenter String Iterator';

/** Few enough code units that the first grapheme of a long text stays cheap. */
const LOOK_AHEAD = 32;

const segmentsPrototype = {};
const iteratorPrototype = createIteratorPrototype();
const segmentsType = defineLightType<SegmentsSlots>('Segments', segmentsPrototype);
const iteratorType = defineLightType<IteratorSlots>(ITERATOR_NAME, iteratorPrototype);
const iteratorSymbol = iteratorType.symbol;

/** https://tc39.es/ecma402/#sec-createsegmentdataobject */
function createSegmentDataObject(
  segmenter: SegmenterSlots,
  segment: string,
  index: number,
  input: string,
  isWordLike: boolean,
): SegmentData {
  return segmenter.granularity === 'word' ? { segment, index, input, isWordLike } : { segment, index, input };
}

/** https://tc39.es/ecma402/#sec-createsegmentsobject */
export function createSegmentsObject(segmenter: SegmenterSlots, text: string): Segments {
  return segmentsType.create({
    owner: undefined,
    segmenter,
    text,
    index: undefined,
    foundText: '',
    foundStart: -1,
  }) as Segments;
}

/** https://tc39.es/ecma402/#sec-%intlsegmentsprototype%.containing */
function containing(this: unknown, indexArgument: unknown): SegmentData | undefined {
  const slots = segmentsType.slotsOf(this, 'containing');
  const { segmenter, text } = slots;
  const position = toIntegerOrInfinity(indexArgument);
  if (position < 0 || position >= text.length) return undefined;
  const index = (slots.index ||= createBoundaryIndex(segmenter.rules, text));
  const found = locateSegment(index, position);
  const start = index.boundaries[found];
  const end = index.boundaries[found + 1];
  if (start !== slots.foundStart || end - start !== slots.foundText.length) {
    slots.foundStart = start;
    slots.foundText = text.slice(start, end);
  }
  return createSegmentDataObject(segmenter, slots.foundText, start, text, index.isWordLike[found]);
}

/** https://tc39.es/ecma402/#sec-createsegmentiterator */
function createSegmentIterator(this: unknown): object {
  const { segmenter, text } = segmentsType.slotsOf(this, '[Symbol.iterator]');
  return iteratorType.create({ owner: undefined, segmenter, scanner: createScanner(text, 0), singlesEnd: 0 });
}

/** https://tc39.es/ecma402/#sec-%intlsegmentiteratorprototype%.next */
function next(this: unknown): { value: SegmentData | undefined; done: boolean } {
  // Without a JIT, the calls for a grapheme cost more than the rules. So the usual one makes none, even for its slots.
  const attached = iteratorSymbol && (this as Holder<IteratorSlots> | undefined)?.[iteratorSymbol];
  const slots = attached && attached.owner === this ? attached : iteratorType.slotsOf(this, 'next');
  const { scanner } = slots;
  const { text, position: start } = scanner;
  if (start >= slots.singlesEnd) {
    if (start === text.length) return { value: undefined, done: true };
    if (slots.segmenter.granularity === 'grapheme') slots.singlesEnd = findSinglesEnd(text, start, LOOK_AHEAD);
  }
  if (start < slots.singlesEnd) {
    scanner.position = start + 1;
    return { value: { segment: text[start], index: start, input: text }, done: false };
  }
  const { segmenter } = slots;
  segmenter.rules.advance(scanner);
  // V8 has a much faster way to one code unit than a slice.
  const segment = scanner.position === start + 1 ? text[start] : text.slice(start, scanner.position);
  return { value: createSegmentDataObject(segmenter, segment, start, text, scanner.isWordLike), done: false };
}

defineMethod(segmentsPrototype, 'containing', 1, containing);
defineIteratorMethod(segmentsPrototype, createSegmentIterator);
defineMethod(iteratorPrototype, 'next', 0, next);
defineToStringTag(iteratorPrototype, ITERATOR_NAME);
