/**
 * Code tables, for the embedded data that every service carries. The keys are codes of lowercase letters and digits,
 * such as subtags. The encoder is scripts/lib/code-tables.ts.
 *
 * A key is read as a number, and the entries are in that order. Each is the step from the key before it, then the
 * value. A step has digits of its own, which no value holds, so nothing need stand between the two.
 */
import { createDictionary, type Dictionary } from '../es5/records.ts';

/** The digits 1 to 30: there is no 0. The commonest are characters that code is full of, which gzip makes short. */
export const STEP_DIGITS = '();={}[]:?!&|+ABCDEFGHIJKLMNOP';

/** The leading 1 keeps a leading 0 from being lost. */
export function numberOfKey(key: string): number {
  return parseInt(`1${key}`, 36);
}

/**
 * A lookup that reads only as far as it must. The short keys, which are the common ones, come first. `places` gets the
 * index of each entry that has been read.
 */
export function createCodeLookup(table: string, places?: Dictionary<number>): (key: string) => string | undefined {
  const values = createDictionary<string>();
  let position = 0;
  let reached = 0;
  let count = 0;

  function readEntry(): void {
    let step = 0;
    let value = '';
    for (; position < table.length; position++) {
      const character = table[position];
      const digit = STEP_DIGITS.indexOf(character) + 1;
      if (!digit) value += character;
      else if (value) break;
      else step = step * STEP_DIGITS.length + digit;
    }
    const key = (reached += step).toString(36).slice(1);
    values[key] = value;
    if (places) places[key] = count++;
  }

  return (key) => {
    const wanted = numberOfKey(key);
    while (reached < wanted && position < table.length) readEntry();
    return values[key];
  };
}
