/** https://tc39.es/ecma402/#sec-canonicalcodefordisplaynames, but for languages: see language-code.ts. */
import { asciiLowercase, asciiUppercase, isLetters } from '../../core/src/es5/ascii.ts';
import { getStringOption, invalidOption } from '../../core/src/es5/options.ts';
import { isRegionSubtag, isScriptSubtag, isUnicodeType, titlecaseScript } from '../../core/src/locales/language-tag.ts';
import type { DisplayNamesType } from './types.ts';

/** https://tc39.es/ecma402/#table-validcodefordatetimefield */
const DATE_TIME_FIELDS =
  'era year quarter month weekOfYear weekday day dayPeriod hour minute second timeZoneName'.split(' ');

export function canonicalCodeForDisplayNames(type: Exclude<DisplayNamesType, 'language'>, code: string): string {
  switch (type) {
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
