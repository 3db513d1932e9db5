/** The string operations of plain formatting. Widths count code points. */

export const DIGITS = '0123456789';

/** Where the run of `characters` from `index` ends, or with `isUntil`, the run of all others. */
export function skip(text: string, index: number, characters: string, isUntil?: boolean): number {
  while (index < text.length && characters.indexOf(text.charAt(index)) < 0 === !!isUntil) index++;
  return index;
}

export function isOneOf(characters: string, character: string): boolean {
  return character !== '' && characters.indexOf(character) >= 0;
}

/** Nothing for a negative count. Doubling keeps the engine from holding a node for each copy. */
export function repeat(text: string, count: number): string {
  return count > 0 ? repeat(text + text, count >> 1) + (count & 1 ? text : '') : '';
}

export function padWithZeros(digits: string, length: number): string {
  return repeat('0', length - digits.length) + digits;
}

/** The index after the code point at `index`. */
export function nextCodePoint(text: string, index: number): number {
  // The top six bits tell a leading surrogate and a trailing one.
  return index + (text.charCodeAt(index) >> 10 === 0x36 && text.charCodeAt(index + 1) >> 10 === 0x37 ? 2 : 1);
}

export function truncate(text: string, codePoints: number): string {
  let index = 0;
  for (; codePoints > 0 && index < text.length; index = nextCodePoint(text, index)) codePoints--;
  return text.slice(0, index);
}

/** How many code points `text` is short of `width`. */
export function shortfall(text: string, width: number): number {
  for (let index = 0; width > 0 && index < text.length; index = nextCodePoint(text, index)) width--;
  return width;
}

export function isDate(value: unknown): boolean {
  return {}.toString.call(value) === '[object Date]';
}

/** `String`, also for an object that has no method `toString`, such as one without a prototype. */
export function toText(value: unknown): string {
  try {
    return String(value);
  } catch (error) {
    if (typeof (value as object).toString === 'function' || !(error instanceof TypeError)) throw error;
    return {}.toString.call(value);
  }
}
