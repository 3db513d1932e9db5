/** Building a result in memory that is proportional to its length. */

/** Adds `text`, and gives all that has been written. */
export type Write = (text: string) => string;

/** In UTF-16 code units. A result of this length fits twice in a heap of 256 MB. */
export const MAX_RESULT_LENGTH = 5e7;

/** Lower, since a result and two specifiers can be under way at once. */
export const MAX_SPECIFIER_LENGTH = 1e6;

const join = [].join;

export function createWriter(name: 'result' | 'specifier', limit: number): Write {
  let settled = '';
  let recent = '';
  let length = 0;
  return (text) => {
    if ((length += text.length) > limit) {
      throw new RangeError(`The ${name} is over the limit of ${limit}`);
    }
    if (recent.length < 10000 || !text) return settled + (recent += text);
    // Engines keep a node of some 32 bytes for each `+`, whereas `join` gives one flat string.
    settled += join.call([recent, text], '');
    recent = '';
    return settled;
  };
}
