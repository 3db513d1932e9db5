/** ASCII classes and case mapping, without regular expressions, which would change RegExp's statics. */

export function isDigitCode(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

export function isLetterCode(code: number): boolean {
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
}

function isAlphanumericCode(code: number): boolean {
  return isDigitCode(code) || isLetterCode(code);
}

function consistsOf(test: (code: number) => boolean, text: string, min: number, max: number): boolean {
  if (text.length < min || text.length > max) return false;
  for (let index = 0; index < text.length; index++) {
    if (!test(text.charCodeAt(index))) return false;
  }
  return true;
}

export function isLetters(text: string, min: number, max: number): boolean {
  return consistsOf(isLetterCode, text, min, max);
}

export function isDigits(text: string, min: number, max: number): boolean {
  return consistsOf(isDigitCode, text, min, max);
}

export function isAlphanumerics(text: string, min: number, max: number): boolean {
  return consistsOf(isAlphanumericCode, text, min, max);
}

function flipCase(text: string, firstLetter: number): string {
  let result = '';
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= firstLetter && code < firstLetter + 26) {
      result += text.slice(copied, index) + String.fromCharCode(code ^ 0x20);
      copied = index + 1;
    }
  }
  return copied === 0 ? text : result + text.slice(copied);
}

export function asciiLowercase(text: string): string {
  return flipCase(text, 0x41);
}

export function asciiUppercase(text: string): string {
  return flipCase(text, 0x61);
}
