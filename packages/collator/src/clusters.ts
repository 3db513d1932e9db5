/**
 * The fast path. A cluster is a stretch of text whose elements do not depend on its neighbours: mostly one code unit,
 * else a letter with its marks, a possible contraction or a number. The table holds the elements of short clusters,
 * as a collation table with canonical closure would, but gets each entry only when text first needs it.
 */
import { append, slice } from '../../core/src/lists.ts';
import { createDictionary, type Dictionary } from '../../core/src/records.ts';
import { codePointAt, codePointBefore } from '../../core/src/strings.ts';
import { computeElements, type Collation, type Element } from './elements.ts';
import { AS_NUMBER, joinsAfter, joinsBefore } from './joining.ts';

export interface Cluster {
  /** In code units. */
  readonly length: number;
  readonly elements: Element | null;
  readonly joinsBefore: number;
  readonly joinsAfter: number;
  /** The entries that are one code unit longer, by that unit. */
  longer: Dictionary<Cluster> | null;
}

type Page = (Cluster | null)[];

export interface ClusterTable {
  readonly collation: Collation;
  /** The entries for single code units, by their high and their low byte. */
  pages: Page[];
  /** How many longer entries there are. */
  longerCount: number;
}

const MAX_ENTRY_LENGTH = 4;
/** With more longer entries than this, the table starts afresh. */
const MAX_LONGER_COUNT = 8192;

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
  return { collation, pages: createPages(), longerCount: 0 };
}

function createCluster(collation: Collation, text: string): Cluster {
  return {
    length: text.length,
    elements: computeElements(collation, text),
    joinsBefore: joinsBefore(collation, codePointAt(text, 0)),
    joinsAfter: joinsAfter(collation, codePointBefore(text, text.length)),
    longer: null,
  };
}

function addUnit(table: ClusterTable, unit: number): Cluster {
  const cluster = createCluster(table.collation, String.fromCharCode(unit));
  const { pages } = table;
  if (pages[unit >> 8] === emptyPages![0]) pages[unit >> 8] = slice(pages[unit >> 8]);
  return (pages[unit >> 8][unit & 0xff] = cluster);
}

function entryForUnit(table: ClusterTable, unit: number): Cluster {
  return table.pages[unit >> 8][unit & 0xff] || addUnit(table, unit);
}

function addLonger(table: ClusterTable, shorter: Cluster, text: string): Cluster {
  if (++table.longerCount > MAX_LONGER_COUNT) {
    table.pages = createPages();
    table.longerCount = 0;
  }
  const cluster = createCluster(table.collation, text);
  return ((shorter.longer ??= createDictionary())[text.charCodeAt(text.length - 1)] = cluster);
}

function entryForRange(table: ClusterTable, text: string, start: number, end: number): Cluster {
  let entry = entryForUnit(table, text.charCodeAt(start));
  for (let index = start + 1; index < end; index++) {
    entry = entry.longer?.[text.charCodeAt(index)] ?? addLonger(table, entry, text.slice(start, index + 1));
  }
  return entry;
}

function entryForCodePoint(table: ClusterTable, text: string, start: number): Cluster {
  return entryForRange(table, text, start, start + (codePointAt(text, start) > 0xffff ? 2 : 1));
}

function joinedClusterAt(table: ClusterTable, text: string, start: number): Cluster {
  const first = entryForCodePoint(table, text, start);
  let last = first;
  let end = start + first.length;
  while (end < text.length) {
    const next = entryForCodePoint(table, text, end);
    if ((last.joinsAfter & next.joinsBefore) === 0) break;
    last = next;
    end += next.length;
  }
  if (end === start + first.length) return first;
  const hasEntry = end - start <= MAX_ENTRY_LENGTH && (first.joinsBefore & AS_NUMBER) === 0;
  return hasEntry ? entryForRange(table, text, start, end) : createCluster(table.collation, text.slice(start, end));
}

/** The cluster that begins at `start`, which is 0 or the end of another. */
export function clusterAt(table: ClusterTable, text: string, start: number): Cluster {
  const first = entryForUnit(table, text.charCodeAt(start));
  if (start + 1 === text.length) return first;
  const second = entryForUnit(table, text.charCodeAt(start + 1));
  return (first.joinsAfter & second.joinsBefore) === 0 ? first : joinedClusterAt(table, text, start);
}

/** The last place where both texts can be cut, among their first `commonLength` code units, which are the same. */
export function findCommonCut(table: ClusterTable, x: string, y: string, commonLength: number): number {
  let cut = commonLength;
  if (cut === 0) return 0;
  let following = cut < x.length ? entryForUnit(table, x.charCodeAt(cut)).joinsBefore : 0;
  if (cut < y.length) following |= entryForUnit(table, y.charCodeAt(cut)).joinsBefore;
  while (following !== 0 && cut > 0) {
    const previous = entryForUnit(table, x.charCodeAt(cut - 1));
    if ((previous.joinsAfter & following) === 0) break;
    following = previous.joinsBefore;
    cut--;
  }
  return cut;
}
