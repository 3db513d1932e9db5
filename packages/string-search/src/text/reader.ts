/** Reading a text a cluster at a time. Each character, and each short cluster, is spelled once and then looked up. */
import { characterAt } from '../../../collator/src/elements/clusters.ts';
import { createCache, type Cache } from '../../../core/src/es5/cache.ts';
import { append, slice } from '../../../core/src/es5/lists.ts';
import { standsAlone } from './boundaries.ts';
import { findPieceEnd, findPieceStart } from './pieces.ts';
import { createHashes, hashElements, type Hashes } from './skipping.ts';
import type { Source } from './source.ts';
import { spell, type Cluster, type SpellingRules } from './spell.ts';

type Page = (Cluster | null)[];

export interface Reader {
  readonly rules: SpellingRules;
  /** The clusters of one code unit, 256 to a page. */
  readonly pages: Page[];
  readonly hashes: Hashes;
  readonly shortClusters: Cache<Cluster>;
}

const ANYTHING = -1;
const SHORT_CLUSTER_COUNT = 1024;
/** A longer slice can keep the whole of its text in memory. */
const LONGEST_SHORT_CLUSTER = 12;

function fillPage<Value>(value: Value): Value[] {
  const page: Value[] = [];
  while (page.length < 256) append(page, value);
  return page;
}

let emptyPage: Page | undefined;

export function createReader(rules: SpellingRules): Reader {
  return {
    rules,
    pages: fillPage((emptyPage ??= fillPage(null))),
    hashes: createHashes(),
    shortClusters: createCache(SHORT_CLUSTER_COUNT),
  };
}

function addCodeUnit({ rules, pages, hashes }: Reader, unit: number): Cluster {
  const text = String.fromCharCode(unit);
  const isSurrogate = (unit & 0xf800) === 0xd800;
  const character = characterAt(rules.plan.clusters, text, 0);
  const joinsBefore = isSurrogate ? ANYTHING : character.joinsBefore;
  const joinsAfter = isSurrogate ? ANYTHING : character.joinsAfter;
  const first = spell(rules, text);
  const plainPrimary = joinsBefore === 0 && first?.next === null && first.unfinished === null ? first.primary : 0;
  const cluster = {
    length: 1,
    first,
    joinsBefore,
    joinsAfter,
    plainPrimary,
    hash: hashElements(first),
    standsAlone: !isSurrogate && standsAlone(text),
  };
  if (joinsBefore === 0) hashes[unit] = cluster.hash;
  if (pages[unit >> 8] === emptyPage) pages[unit >> 8] = slice(emptyPage);
  return (pages[unit >> 8][unit & 0xff] = cluster);
}

function createCluster(rules: SpellingRules, text: string): Cluster {
  return {
    length: text.length,
    first: spell(rules, text),
    joinsBefore: 0,
    joinsAfter: 0,
    plainPrimary: 0,
    hash: 0,
    standsAlone: false,
  };
}

function readJoined({ rules, shortClusters }: Reader, source: Source, start: number): Cluster {
  const text = source.text.slice(start, findPieceEnd(rules.plan.clusters, source, start));
  if (text.length <= LONGEST_SHORT_CLUSTER) {
    return shortClusters.get(text) ?? shortClusters.set(text, createCluster(rules, text));
  }
  const { recent } = source;
  if (recent?.rules === rules && recent.text === text) return recent.cluster;
  return (source.recent = { rules, text, cluster: createCluster(rules, text) }).cluster;
}

/** The cluster that begins at `start`, which is 0, the end of another, or a result of `findClusterStart`. */
export function clusterAt(reader: Reader, source: Source, start: number): Cluster {
  const { text } = source;
  const { pages } = reader;
  const unit = text.charCodeAt(start);
  const alone = pages[unit >> 8][unit & 0xff] || addCodeUnit(reader, unit);
  if (alone.joinsAfter === 0 || start + 1 === text.length) return alone;
  const nextUnit = text.charCodeAt(start + 1);
  const next = pages[nextUnit >> 8][nextUnit & 0xff] || addCodeUnit(reader, nextUnit);
  return (alone.joinsAfter & next.joinsBefore) === 0 ? alone : readJoined(reader, source, start);
}

/** The start of the cluster that holds the code unit at `position`. */
export function findClusterStart(reader: Reader, source: Source, position: number): number {
  if (position === 0 || position === source.text.length) return position;
  let start = findPieceStart(reader.rules.plan.clusters, source, position);
  while (start < position) {
    const end = start + clusterAt(reader, source, start).length;
    if (end > position) break;
    start = end;
  }
  return start;
}

/** Where the first element from `position` on starts, or the length of the text. */
export function skipIgnorable(reader: Reader, source: Source, position: number): number {
  const { length } = source.text;
  for (let start = findClusterStart(reader, source, position); start < length;) {
    const cluster = clusterAt(reader, source, start);
    for (let element = cluster.first; element !== null; element = element.next) {
      if (start + element.start >= position) return start + element.start;
    }
    start += cluster.length;
  }
  return length;
}

/** Where the last element that starts before `position` ends, or 0. */
export function skipIgnorableBackwards(reader: Reader, source: Source, position: number): number {
  let end = 0;
  for (let start = position; start > 0 && end === 0;) {
    start = findClusterStart(reader, source, start - 1);
    for (let element = clusterAt(reader, source, start).first; element !== null; element = element.next) {
      if (start + element.start < position) end = start + element.end;
    }
  }
  return end;
}
