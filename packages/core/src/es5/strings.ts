/** String operations that ES5 lacks. */

export function repeat(text: string, count: number): string {
  let result = '';
  let power = text;
  for (let remaining = count; remaining >= 1; remaining >>>= 1) {
    if (remaining & 1) result += power;
    power += power;
  }
  return result;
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
