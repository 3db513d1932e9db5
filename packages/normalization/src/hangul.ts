/** https://www.unicode.org/versions/Unicode17.0.0/core-spec/chapter-3/#G56669 */
const FIRST_SYLLABLE = 0xac00;
const LAST_SYLLABLE = 0xd7a3;
const FIRST_LEADING = 0x1100;
const FIRST_VOWEL = 0x1161;
const BEFORE_FIRST_TRAILING = 0x11a7;
const VOWEL_COUNT = 21;
const TRAILING_COUNT = 28;

/** The jamo of a Hangul syllable; undefined for any other code point. */
export function decomposeHangul(codePoint: number): number[] | undefined {
  if (codePoint < FIRST_SYLLABLE || codePoint > LAST_SYLLABLE) return undefined;
  const trailing = (codePoint - FIRST_SYLLABLE) % TRAILING_COUNT;
  const pair = Math.floor((codePoint - FIRST_SYLLABLE) / TRAILING_COUNT);
  const leading = FIRST_LEADING + Math.floor(pair / VOWEL_COUNT);
  const vowel = FIRST_VOWEL + (pair % VOWEL_COUNT);
  return trailing === 0 ? [leading, vowel] : [leading, vowel, BEFORE_FIRST_TRAILING + trailing];
}
