/** String operations that ES5 lacks, or that an engine gets wrong. */

export function repeat(text: string, count: number): string {
  let result = '';
  let power = text;
  for (let remaining = count; remaining >= 1; remaining >>>= 1) {
    if (remaining & 1) result += power;
    power += power;
  }
  return result;
}

/** WhiteSpace and LineTerminator: https://tc39.es/ecma262/#sec-trimstring */
function isWhiteSpace(character: string): boolean {
  const isSpace = character >= '\u2000' && character <= '\u200a';
  return isSpace || ' \t\n\v\f\r\u00a0\u1680\u2028\u2029\u202f\u205f\u3000\ufeff'.indexOf(character) >= 0;
}

/** MuJS's own method trims ASCII spaces only. */
export function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isWhiteSpace(text.charAt(start))) start++;
  while (end > start && isWhiteSpace(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

/** The code point that starts at `index`. A lone surrogate stands for itself. */
export function codePointAt(text: string, index: number): number {
  const lead = text.charCodeAt(index);
  if ((lead & 0xfc00) !== 0xd800 || index + 1 === text.length) return lead;
  const trail = text.charCodeAt(index + 1);
  return (trail & 0xfc00) === 0xdc00 ? ((lead - 0xd800) << 10) + trail - 0xdc00 + 0x10000 : lead;
}

/** The code point that ends just before `index`. */
export function codePointBefore(text: string, index: number): number {
  const pair = index > 1 ? codePointAt(text, index - 2) : 0;
  return pair > 0xffff ? pair : text.charCodeAt(index - 1);
}

export function fromCodePoint(codePoint: number): string {
  if (codePoint <= 0xffff) return String.fromCharCode(codePoint);
  const offset = codePoint - 0x10000;
  return String.fromCharCode(0xd800 + (offset >> 10), 0xdc00 + (offset & 0x3ff));
}
