/** Building a result in memory that is proportional to its length. */

/** Adds `text`, and gives all that has been written. */
export type Write = (text: string) => string;

/** In UTF-16 code units. A result of this length fits twice in a heap of 256 MB. */
export const MAX_RESULT_LENGTH = 5e7;

const { join } = Array.prototype;

export function createWriter(): Write {
  let settled = '';
  let recent = '';
  return (text) => {
    if (settled.length + recent.length + text.length > MAX_RESULT_LENGTH) {
      throw new RangeError(`The result is over the limit of ${MAX_RESULT_LENGTH}`);
    }
    if (recent.length < 10000 || !text) return settled + (recent += text);
    // Engines keep a node of some 32 bytes for each `+`, whereas `join` gives one flat string.
    settled += join.call([recent, text], '');
    recent = '';
    return settled;
  };
}
