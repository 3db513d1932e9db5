/** The numbering systems with simple digit mappings: https://tc39.es/ecma402/#table-numbering-system-digits */
import { digits as digitTable } from '../../../../data/embedded/numbering-systems.ts';
import { lookUp } from '../data/locale-data.ts';
import { decodeTable, findInTable } from '../data/tables.ts';
import { append, sort } from '../es5/lists.ts';
import { codePointAt, fromCodePoint } from '../es5/strings.ts';
import type { ExtensionKey } from './extension-keys.ts';

/** The digits 0 to 9, or undefined for ASCII digits, which need no mapping. */
export type Digits = readonly string[] | undefined;

/** The key "nu". The service's data names the locale's default in the section "locale", under "nu". */
export const numberingSystemKey: ExtensionKey = {
  key: 'nu',
  getDefault: (data) => lookUp(data, 'locale', 'nu') || 'latn',
  supports: (value) => findInTable(digitTable, value) !== undefined,
};

/** https://tc39.es/ecma402/#sec-availablecanonicalnumberingsystems */
export function availableCanonicalNumberingSystems(): string[] {
  return sort(Object.keys(decodeTable(digitTable)));
}

/** The table gives only the zero where the digits are consecutive code points, and else all ten. */
export function getDigits(numberingSystem: string): Digits {
  const listed = findInTable(digitTable, numberingSystem) || '0';
  if (listed === '0') return undefined;
  const digits: string[] = [];
  for (let digit = 0; digit < 10; digit++) {
    append(digits, listed.length > 2 ? listed.charAt(digit) : fromCodePoint(codePointAt(listed, 0) + digit));
  }
  return digits;
}

/** Maps a string that holds ASCII digits only. */
export function transliterateDigits(text: string, digits: Digits): string {
  if (digits === undefined) return text;
  let result = '';
  for (let index = 0; index < text.length; index++) result += digits[text.charCodeAt(index) - 0x30];
  return result;
}
