import { readVarint } from '../../../core/src/data/varints.ts';
import { append } from '../../../core/src/es5/lists.ts';

/** A calendar's table is a list of varints. */
export function decodeIntegers(table: string): number[] {
  const reader = { text: table, position: 0 };
  const integers: number[] = [];
  while (reader.position < table.length) append(integers, readVarint(reader));
  return integers;
}
