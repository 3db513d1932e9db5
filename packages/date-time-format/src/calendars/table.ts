import { append } from '../../../core/src/lists.ts';
import { readVarint } from '../../../core/src/varints.ts';

/** A calendar's table is a list of varints. */
export function decodeIntegers(table: string): number[] {
  const reader = { text: table, position: 0 };
  const integers: number[] = [];
  while (reader.position < table.length) append(integers, readVarint(reader));
  return integers;
}
