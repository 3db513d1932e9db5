/** The encoder for packages/core/src/data/code-tables.ts. */
import { numberOfKey, STEP_BASE, STEP_ZERO } from '../../packages/core/src/data/code-tables.ts';

function encodeStep(step: number): string {
  const last = String.fromCharCode(STEP_ZERO + (step % STEP_BASE));
  return step < STEP_BASE ? last : encodeStep(Math.floor(step / STEP_BASE)) + last;
}

/** A key has at most 9 characters, so that its number is exact. */
export function encodeCodeTable(table: Readonly<Record<string, string>>): string {
  let encoded = '';
  let previous = 0;
  for (const key of Object.keys(table).sort((first, second) => numberOfKey(first) - numberOfKey(second))) {
    if (!/^[a-z0-9]{1,9}$/.test(key) || !/^[^:-[]+$/.test(table[key])) {
      throw new Error(`A code table cannot hold ${JSON.stringify(key)}: ${JSON.stringify(table[key])}.`);
    }
    encoded += encodeStep(numberOfKey(key) - previous) + table[key];
    previous = numberOfKey(key);
  }
  return encoded;
}
