/** Divides a program into chunks by the entries that reach each statement, so that an entry loads little else. */
import type { SourceStatement } from './statements.ts';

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

function countBits(bits: bigint): number {
  return bits.toString(2).replaceAll('0', '').length;
}

/** The entries that load the bulk of `core`: those with a service. */
function findUsersOfCore(core: readonly number[], reachedBy: readonly bigint[]): bigint {
  const counts = new Map<bigint, number>();
  for (const entries of core.map((index) => reachedBy[index]))
    counts.set(entries, (counts.get(entries) ?? 0) + countBits(entries));
  return [...counts].sort((first, second) => second[1] - first[1])[0][0];
}

/**
 * `roots` has, for each entry, the statements that it exports or runs. A chunk is the indices of its statements, in
 * order. Chunks never import each other in a circle.
 *
 * Bundlers join ES modules without a trace, but each CommonJS module keeps a wrapper, its imports and its exports.
 * With `joinsCore`, what over two thirds of the services use of `core` goes to them all, which costs less than its
 * many small chunks.
 */
export function divideIntoChunks(
  statements: readonly SourceStatement[],
  roots: readonly (readonly number[])[],
  joinsCore = false,
): number[][] {
  const needs = findNeeds(statements);
  // A bit for each entry.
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

  if (joinsCore) {
    const core = statements.flatMap(({ file }, index) => (file.startsWith('packages/core/') ? index : []));
    const users = findUsersOfCore(core, reachedBy);
    const common = core.filter((index) => countBits(reachedBy[index] & users) > (countBits(users) * 2) / 3);
    for (const index of common) reach(index, users);
  }

  const chunks = new Map<bigint, number[]>();
  for (const [index, entries] of reachedBy.entries()) {
    if (entries === 0n) continue;
    if (!chunks.has(entries)) chunks.set(entries, []);
    chunks.get(entries)!.push(index);
  }
  return [...chunks.values()];
}
