/**
 * Code tables, for the embedded data that every service carries. The keys are codes of lowercase letters and digits,
 * such as subtags. The encoder is scripts/lib/code-tables.ts.
 *
 * A key is read as a number, and the entries are in that order. Each is the step from the key before it, then the
 * value. A step has digits of its own, which no value holds, so nothing need stand between the two.
 */
import { createDictionary } from '../es5/records.ts';

/** The digits of a step are ":" to "[". */
export const STEP_ZERO = 0x3a;
export const STEP_BASE = 34;

/** The leading 1 keeps a leading 0 from being lost. */
export function numberOfKey(key: string): number {
  return parseInt(`1${key}`, 36);
}

/** A lookup that reads only as far as it must. The short keys, which are the common ones, come first. */
export function createCodeLookup(table: string): (key: string) => string | undefined {
  const values = createDictionary<string>();
  let position = 0;
  let reached = 0;

  function readEntry(): void {
    let step = 0;
    let value = '';
    for (; position < table.length; position++) {
      const digit = table.charCodeAt(position) - STEP_ZERO;
      if (digit < 0 || digit >= STEP_BASE) value += table.charAt(position);
      else if (value) break;
      else step = step * STEP_BASE + digit;
    }
    values[(reached += step)] = value;
  }

  return (key) => {
    const wanted = numberOfKey(key);
    while (reached < wanted && position < table.length) readEntry();
    // Text that is no code, such as "en_US", has the number of its beginning.
    return values[wanted] && wanted.toString(36) === `1${key}` ? values[wanted] : undefined;
  };
}
