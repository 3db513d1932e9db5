/**
 * The fast path. A cluster is a stretch of text whose elements do not depend on its neighbours: mostly one character,
 * else a letter with its marks, a possible contraction or a number. The table holds the elements of characters and of
 * short sequences, as a collation table with canonical closure would, but gets each entry on first use.
 */
import { append, slice } from '../../../core/src/es5/lists.ts';
import { createDictionary, type Dictionary } from '../../../core/src/es5/records.ts';
import { codePointAt, codePointBefore, fromCodePoint } from '../../../core/src/es5/strings.ts';
import { decompose } from '../../../normalization/src/normalization.ts';
import { mappingsOf } from '../data/tailoring.ts';
import { SMALL_NUMBER_LIMIT } from '../data/weight-space.ts';
import {
  computeElements,
  computeNumberElements,
  createNumberElement,
  type Collation,
  type Element,
} from './elements.ts';
import { AS_SAMPLE, joinsAfter, joinsBefore } from './joining.ts';
import { digitValue, primaryOfNumber } from './numeric.ts';
import { createUnitTable, withValue, type UnitTable } from './unit-table.ts';

export interface Cluster {
  /** In code units. */
  readonly length: number;
  readonly elements: Element | null;
  /** These four describe a single character. */
  readonly joinsBefore: number;
  readonly joinsAfter: number;
  /** Its value if it is a digit and ordering is numeric, else -1. */
  readonly digit: number;
  /** Its primary weight if it is plain, else 0. Plain is a letter, perhaps accented, that joins nothing before it. */
  readonly plainPrimary: number;
  /** The entries that are one character longer, by its code point. */
  longer: Dictionary<Cluster> | null;
}

type Page = (Cluster | null)[];

export interface ClusterTable {
  readonly collation: Collation;
  /** The entries for characters, 256 to a page. The pages past the Basic Multilingual Plane are added as needed. */
  pages: Page[];
  entryCount: number;
  /**
   * For each code unit that has had an entry, and joins none of the others here before it: twice its first primary
   * weight, plus `MAY_CONTRACT`, and negated if it has more primary weights. That is all that most comparisons need.
   */
  firstPrimaries: UnitTable;
}

/** Set where the characters after one can change its first primary weight. */
export const MAY_CONTRACT = 1;

/** In code units. */
const MAX_SEQUENCE_LENGTH = 4;
/** With more entries than this, the table starts afresh. It is more than the characters of any one language. */
const MAX_ENTRY_COUNT = 32768;

function fillPage<Value>(value: Value): Value[] {
  const page: Value[] = [];
  while (page.length < 256) append(page, value);
  return page;
}

let emptyPages: Page[] | undefined;

function createPages(): Page[] {
  return slice((emptyPages ??= fillPage(fillPage(null))));
}

export function createClusterTable(collation: Collation): ClusterTable {
  return { collation, pages: createPages(), entryCount: 0, firstPrimaries: createUnitTable() };
}

function countEntry(table: ClusterTable): void {
  if (++table.entryCount <= MAX_ENTRY_COUNT) return;
  table.pages = createPages();
  table.entryCount = 0;
}

function createSequence(length: number, elements: Element | null): Cluster {
  return { length, elements, joinsBefore: 0, joinsAfter: 0, digit: -1, plainPrimary: 0, longer: null };
}

function isSurrogate(unit: number): boolean {
  return (unit & 0xf800) === 0xd800;
}

/** The primary weight of a letter that has at most accents after it, or 0. */
function onlyPrimary(elements: Element | null): number {
  for (let later = elements?.next; later; later = later.next) {
    if (later.primary !== 0 || later.secondary === 0) return 0;
  }
  return elements?.primary ?? 0;
}

function addFirstPrimary(table: ClusterTable, codePoint: number, entry: Cluster): void {
  const { elements } = entry;
  const mayJoin = (entry.joinsBefore & ~AS_SAMPLE) !== 0 || (entry.joinsAfter & AS_SAMPLE) !== 0;
  if (mayJoin || !elements?.primary || codePoint > 0xffff || isSurrogate(codePoint)) return;
  const mayContract = mappingsOf(table.collation.tailoring, decompose(codePoint)[0]).length > 1;
  const value = 2 * elements.primary + (mayContract ? MAY_CONTRACT : 0);
  table.firstPrimaries = withValue(table.firstPrimaries, codePoint, onlyPrimary(elements) ? value : -value);
}

function addCharacter(table: ClusterTable, codePoint: number): Cluster {
  const { collation } = table;
  const text = fromCodePoint(codePoint);
  const elements = computeElements(collation, text);
  const before = joinsBefore(collation, codePoint);
  const entry: Cluster = {
    length: text.length,
    elements,
    joinsBefore: before,
    joinsAfter: joinsAfter(collation, codePoint),
    digit: collation.numeric ? digitValue(codePoint) : -1,
    plainPrimary: before === 0 && codePoint <= 0xffff && !isSurrogate(codePoint) ? onlyPrimary(elements) : 0,
    longer: null,
  };
  addFirstPrimary(table, codePoint, entry);
  countEntry(table);
  const { pages } = table;
  const index = codePoint >> 8;
  const emptyPage = emptyPages![0];
  while (pages.length <= index) append(pages, emptyPage);
  if (pages[index] === emptyPage) pages[index] = slice(emptyPage);
  return (pages[index][codePoint & 0xff] = entry);
}

function entryFor(table: ClusterTable, codePoint: number): Cluster {
  const { pages } = table;
  return (codePoint >> 8 < pages.length && pages[codePoint >> 8][codePoint & 0xff]) || addCharacter(table, codePoint);
}

export function characterAt(table: ClusterTable, text: string, index: number): Cluster {
  const unit = text.charCodeAt(index);
  return (!isSurrogate(unit) && table.pages[unit >> 8][unit & 0xff]) || entryFor(table, codePointAt(text, index));
}

function addSequence(table: ClusterTable, shorter: Cluster, codePoint: number, text: string): Cluster {
  countEntry(table);
  const entry = createSequence(text.length, computeElements(table.collation, text));
  return ((shorter.longer ??= createDictionary())[codePoint] = entry);
}

function sequenceAt(table: ClusterTable, text: string, start: number, end: number, first: Cluster): Cluster {
  let entry = first;
  while (start + entry.length < end) {
    const index = start + entry.length;
    const codePoint = codePointAt(text, index);
    entry =
      entry.longer?.[codePoint] ??
      addSequence(table, entry, codePoint, text.slice(start, index) + fromCodePoint(codePoint));
  }
  return entry;
}

function joinedClusterAt(table: ClusterTable, text: string, start: number, first: Cluster): Cluster {
  let last = first;
  let end = start + first.length;
  // While the cluster is a number, its value, up to the limit of small ones. Else -1.
  let value = first.digit;
  while (end < text.length) {
    const next = characterAt(table, text, end);
    if ((last.joinsAfter & next.joinsBefore) === 0) break;
    value = value >= 0 && next.digit >= 0 ? Math.min(value * 10 + next.digit, SMALL_NUMBER_LIMIT) : -1;
    last = next;
    end += next.length;
  }
  const length = end - start;
  if (value === SMALL_NUMBER_LIMIT) return createSequence(length, computeNumberElements(text.slice(start, end)));
  if (value >= 0) return createSequence(length, createNumberElement(primaryOfNumber(value), 0, length));
  if (length <= MAX_SEQUENCE_LENGTH) return sequenceAt(table, text, start, end, first);
  return createSequence(length, computeElements(table.collation, text.slice(start, end)));
}

/** Whether `character`, which is at `start`, is in one cluster with the character after it. */
export function joinsNext(table: ClusterTable, text: string, start: number, character: Cluster): boolean {
  if (character.joinsAfter === 0) return false;
  const end = start + character.length;
  return end < text.length && (character.joinsAfter & characterAt(table, text, end).joinsBefore) !== 0;
}

/** The cluster that begins at `start`, which is 0 or the end of another. */
export function clusterAt(table: ClusterTable, text: string, start: number): Cluster {
  const first = characterAt(table, text, start);
  return joinsNext(table, text, start, first) ? joinedClusterAt(table, text, start, first) : first;
}

/** Where the cluster that begins at `start` ends, without computing its elements. It reads no further than `limit`. */
export function findClusterEnd(table: ClusterTable, text: string, start: number, limit: number): number {
  let end = start;
  let character: Cluster;
  do {
    character = characterAt(table, text, end);
    end += character.length;
  } while (end < limit && joinsNext(table, text, end - character.length, character));
  return end;
}

/** The last place where both texts can be cut, among their first `commonLength` code units, which are the same. */
export function findCommonCut(table: ClusterTable, x: string, y: string, commonLength: number): number {
  if (commonLength === 0) return 0;
  // A leading surrogate may be half of a character that the texts do not have in common.
  let cut = (x.charCodeAt(commonLength - 1) & 0xfc00) === 0xd800 ? commonLength - 1 : commonLength;
  let following = cut < x.length ? characterAt(table, x, cut).joinsBefore : 0;
  if (cut < y.length) following |= characterAt(table, y, cut).joinsBefore;
  while (following !== 0 && cut > 0) {
    const previous = entryFor(table, codePointBefore(x, cut));
    if ((previous.joinsAfter & following) === 0) break;
    following = previous.joinsBefore;
    cut -= previous.length;
  }
  return cut;
}
