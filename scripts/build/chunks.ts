/** Divides a program into chunks by the entries that reach each statement, so that an entry loads little else. */
import type { SourceStatement } from './statements.ts';

export interface Chunk {
  /** A bit for each entry that loads it. */
  readonly entries: bigint;
  /** The indices of its statements, in order. */
  readonly statements: number[];
}

/**
 * A module cannot assign to another's variable, and bundlers drop a module whose exports are not used. So a variable
 * that is assigned stays with all its users, and the effects of a file stay with all of that file.
 */
function findNeeds(statements: readonly SourceStatement[]): number[][] {
  const assigned = new Set(statements.flatMap(({ assigns }) => assigns));
  const needs = statements.map((statement) => [...statement.needs]);
  for (const [index, statement] of statements.entries()) {
    for (const needed of statement.needs) {
      if (assigned.has(needed) || !statements[needed].declares) needs[needed].push(index);
    }
  }
  return needs;
}

/** `roots` has, for each entry, the statements that it exports or runs. Chunks never import each other in a circle. */
export function divideIntoChunks(
  statements: readonly SourceStatement[],
  roots: readonly (readonly number[])[],
): Chunk[] {
  const needs = findNeeds(statements);
  const reachedBy = statements.map(() => 0n);

  function reach(index: number, entries: bigint): void {
    if ((reachedBy[index] | entries) === reachedBy[index]) return;
    reachedBy[index] |= entries;
    for (const needed of needs[index]) reach(needed, entries);
  }

  for (const [entry, indices] of roots.entries()) {
    for (const index of indices) reach(index, 1n << BigInt(entry));
  }
  const lost = statements.find(({ declares }, index) => !declares && reachedBy[index] === 0n);
  if (lost) throw new Error(`No entry uses anything of ${lost.file}, so this would never run: ${lost.code}`);

  const chunks = new Map<bigint, Chunk>();
  for (const [index, entries] of reachedBy.entries()) {
    if (entries === 0n) continue;
    if (!chunks.has(entries)) chunks.set(entries, { entries, statements: [] });
    chunks.get(entries)!.statements.push(index);
  }
  return [...chunks.values()];
}
