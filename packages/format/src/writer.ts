/** Building a result in memory that is proportional to its length. */

/** Adds `text`, and gives all that has been written. */
export type Write = (text: string) => string;

/** In UTF-16 code units. A result of this length fits twice in a heap of 256 MB. */
export const MAX_RESULT_LENGTH = 5e7;

const { join } = Array.prototype;

/** A specifier has a lower limit, since a result and two specifiers can be under way at once. */
export function createWriter(isSpecifier?: boolean): Write {
  const limit = isSpecifier ? 1e6 : MAX_RESULT_LENGTH;
  let settled = '';
  let recent = '';
  return (text) => {
    if (settled.length + recent.length + text.length > limit) {
      throw new RangeError(`The ${isSpecifier ? 'specifier' : 'result'} is over the limit of ${limit}`);
    }
    if (recent.length < 10000 || !text) return settled + (recent += text);
    // Engines keep a node of some 32 bytes for each `+`, whereas `join` gives one flat string.
    settled += join.call([recent, text], '');
    recent = '';
    return settled;
  };
}
