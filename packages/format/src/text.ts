/** The string operations of plain formatting. Widths count code points. */

export function isDigit(character: string): boolean {
  return character >= '0' && character <= '9';
}

/** Where the run of characters from `start` that pass `test` ends. */
export function skipWhile(text: string, start: number, test: (character: string) => boolean): number {
  let end = start;
  while (end < text.length && test(text.charAt(end))) end++;
  return end;
}

export function isOneOf(characters: string, character: string): boolean {
  return character !== '' && characters.indexOf(character) >= 0;
}

/** Nothing for a negative count. */
export function repeat(text: string, count: number): string {
  let result = '';
  for (let done = 0; done < count; done++) result += text;
  return result;
}

export function padWithZeros(digits: string, length: number): string {
  return repeat('0', length - digits.length) + digits;
}

/** The index after the code point at `index`. */
export function nextCodePoint(text: string, index: number): number {
  const isPair = (text.charCodeAt(index) & 0xfc00) === 0xd800 && (text.charCodeAt(index + 1) & 0xfc00) === 0xdc00;
  return index + (isPair ? 2 : 1);
}

export function truncate(text: string, codePoints: number): string {
  let end = 0;
  for (let count = 0; count < codePoints && end < text.length; count++) end = nextCodePoint(text, end);
  return text.slice(0, end);
}

/** How many code points `text` is short of `width`. */
export function shortfall(text: string, width: number): number {
  let missing = width;
  for (let index = 0; missing > 0 && index < text.length; index = nextCodePoint(text, index)) missing--;
  return missing;
}

/** `String`, also for the objects that it refuses, such as those without a prototype. */
export function toText(value: unknown): string {
  try {
    return String(value);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return Object.prototype.toString.call(value);
  }
}
