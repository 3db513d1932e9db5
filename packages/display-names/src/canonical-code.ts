/** https://tc39.es/ecma402/#sec-canonicalcodefordisplaynames */
import { asciiLowercase, asciiUppercase, isLetters } from '../../core/src/ascii.ts';
import { canonicalizeTag } from '../../core/src/canonicalize.ts';
import { isRegionSubtag, isScriptSubtag, isUnicodeType, titlecaseScript } from '../../core/src/language-tag.ts';
import { getStringOption, invalidOption } from '../../core/src/options.ts';
import type { DisplayNamesType } from './types.ts';

/** https://tc39.es/ecma402/#table-validcodefordatetimefield */
const DATE_TIME_FIELDS =
  'era year quarter month weekOfYear weekday day dayPeriod hour minute second timeZoneName'.split(' ');

/** In a well-formed tag, a subtag of one character starts an extension. */
function hasExtension(tag: string): boolean {
  for (let hyphen = tag.indexOf('-'); hyphen >= 0; hyphen = tag.indexOf('-', hyphen + 1)) {
    if (tag.charAt(hyphen + 2) === '-') return true;
  }
  return false;
}

export function canonicalCodeForDisplayNames(type: DisplayNamesType, code: string): string {
  switch (type) {
    case 'language':
      if (!hasExtension(code)) return canonicalizeTag(code);
      throw invalidOption('language code', code, 'a tag without extensions, such as "en-US"');
    case 'region':
      if (isRegionSubtag(code)) return asciiUppercase(code);
      throw invalidOption('region code', code, 'two letters or three digits, such as "US"');
    case 'script':
      if (isScriptSubtag(code)) return titlecaseScript(code);
      throw invalidOption('script code', code, 'four letters, such as "Latn"');
    case 'currency':
      if (isLetters(code, 3, 3)) return asciiUppercase(code);
      throw invalidOption('currency code', code, 'three letters, such as "EUR"');
    case 'calendar':
      if (isUnicodeType(code)) return asciiLowercase(code);
      throw invalidOption('calendar code', code, 'groups of 3 to 8 letters or digits, such as "gregory"');
    case 'dateTimeField':
      return getStringOption(code, 'dateTimeField code', DATE_TIME_FIELDS, code);
  }
}
