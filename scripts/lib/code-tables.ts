/** The encoder for packages/core/src/data/code-tables.ts. */
import { numberOfKey, STEP_DIGITS } from '../../packages/core/src/data/code-tables.ts';

function encodeStep(step: number): string {
  const base = STEP_DIGITS.length;
  return step === 0 ? '' : encodeStep(Math.floor((step - 1) / base)) + STEP_DIGITS[(step - 1) % base];
}

/** In the order of a table's entries. */
export function sortCodes(keys: Iterable<string>): string[] {
  return [...keys].sort((first, second) => numberOfKey(first) - numberOfKey(second));
}

/** A key has at most 9 characters, so that its number is exact. */
export function encodeCodeTable(table: Readonly<Record<string, string>>): string {
  let encoded = '';
  let previous = 0;
  for (const key of sortCodes(Object.keys(table))) {
    if (!/^[a-z0-9]{1,9}$/.test(key) || !/^[a-z0-9 ,.-]+$/.test(table[key])) {
      throw new Error(`A code table cannot hold ${JSON.stringify(key)}: ${JSON.stringify(table[key])}.`);
    }
    encoded += encodeStep(numberOfKey(key) - previous) + table[key];
    previous = numberOfKey(key);
  }
  return encoded;
}
