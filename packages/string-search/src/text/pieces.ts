/**
 * Where the collator's clusters begin and end. One can be as long as the text, such as a run of digits or of marks,
 * so a very long one is read in pieces, which are counted from its start.
 */
import { findClusterEnd, findCommonCut, type ClusterTable } from '../../../collator/src/elements/clusters.ts';
import { codePointAt } from '../../../core/src/es5/strings.ts';
import type { Source } from './source.ts';

/** Every length up to 8 divides it, so a contraction that is repeated stays whole. */
const PIECE_LENGTH = 840;

/** The start of a cluster or a piece, at `position` or shortly before it. */
export function findPieceStart(table: ClusterTable, source: Source, position: number): number {
  const { text } = source;
  let cluster = source.longCluster;
  if (cluster === undefined || position < cluster.start || position >= cluster.end) {
    const start = findCommonCut(table, text, text, position);
    if (position - start < PIECE_LENGTH) return start;
    cluster = source.longCluster = { start, end: findClusterEnd(table, text, start, text.length) };
  }
  const cut = position - ((position - cluster.start) % PIECE_LENGTH);
  return codePointAt(text, cut - 1) > 0xffff ? cut - 1 : cut;
}

/** The end of the cluster or piece that begins at `start`. */
export function findPieceEnd(table: ClusterTable, source: Source, start: number): number {
  const { text } = source;
  // A piece that begins with a surrogate pair can be one code unit longer.
  const end = findClusterEnd(table, text, start, Math.min(start + PIECE_LENGTH + 2, text.length));
  if (end - start < PIECE_LENGTH) return end;
  const cut = findPieceStart(table, source, Math.min(end - 1, start + PIECE_LENGTH + 1));
  return cut > start ? cut : end;
}
