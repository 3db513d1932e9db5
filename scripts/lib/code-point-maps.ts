/** The encoder for packages/core/src/data/code-point-map.ts. */
import { encodeVarints } from './varints.ts';

export const CODE_POINT_COUNT = 0x110000;

type ValueOf = (codePoint: number) => number;

interface Run<Value> {
  readonly value: Value;
  length: number;
}

function findRuns<Value>(valueOf: (codePoint: number) => Value): Run<Value>[] {
  const runs: Run<Value>[] = [];
  for (let codePoint = 0; codePoint < CODE_POINT_COUNT; codePoint++) {
    const value = valueOf(codePoint);
    if (runs.at(-1)?.value === value) runs.at(-1)!.length++;
    else runs.push({ value, length: 1 });
  }
  return runs;
}

function encodeRuns(runs: readonly Run<number>[]): string {
  return `${encodeVarints(runs.map(({ value }) => value))} ${encodeVarints(runs.map(({ length }) => length))}`;
}

export function encodeCodePointMap(valueOf: ValueOf): string {
  return encodeRuns(findRuns(valueOf));
}

/** For maps whose values mostly change at the same code points: one list of runs, and a column for each map. */
export function encodeSharedMaps(maps: readonly ValueOf[]): { runs: string; columns: string[] } {
  const runs = findRuns((codePoint) => encodeVarints(maps.map((valueOf) => valueOf(codePoint))));
  const counts = new Map<string, number>();
  for (const { value } of runs) counts.set(value, (counts.get(value) ?? 0) + 1);
  // The commonest rows get the shortest indices.
  const rows = [...counts.keys()].sort((first, second) => counts.get(second)! - counts.get(first)!);
  if (rows.some((row) => row.length !== maps.length)) throw new RangeError('A column holds varints of one digit only.');
  return {
    runs: encodeRuns(runs.map(({ value, length }) => ({ value: rows.indexOf(value), length }))),
    columns: maps.map((_, column) => rows.map((row) => row[column]).join('')),
  };
}
