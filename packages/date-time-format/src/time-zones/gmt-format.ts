/** The localized GMT format: https://unicode.org/reports/tr35/tr35-dates.html#Time_Zone_Format_Terminology */
import { lookUp, type LocaleData } from '../../../core/src/data/locale-data.ts';
import { createDictionary } from '../../../core/src/es5/records.ts';
import { replaceAll } from '../../../core/src/es5/replace-all.ts';
import { transliterateDigits, type Digits } from '../../../core/src/locales/numbering-systems.ts';
import { toTwoDigits } from './offsets.ts';

function formatOffset(data: LocaleData, isLong: boolean, digits: Digits, offset: number): string {
  const [sign, separator, suffix] = lookUp(data, 'zoneFormats', offset < 0 ? 'negative' : 'positive')!.split(';');
  const seconds = Math.abs(offset) / 1000;
  const hours = Math.floor(seconds / 3600);
  const laterField = (value: number): string => separator + transliterateDigits(toTwoDigits(value % 60), digits);
  let text = sign + transliterateDigits(isLong ? toTwoDigits(hours) : `${hours}`, digits);
  if (isLong || seconds % 3600 !== 0) {
    text += laterField(Math.floor(seconds / 60)) + (seconds % 60 === 0 ? '' : laterField(seconds)) + suffix;
  }
  return replaceAll(lookUp(data, 'zoneFormats', 'gmt')!, '{0}', text);
}

/** For one zone, which has few offsets: each is spelled out when it is first needed. */
export function createGmtFormat(data: LocaleData, isLong: boolean, digits: Digits): (offset: number) => string {
  const texts = createDictionary<string>();
  // A key that is a small natural number is the fastest, and no offset reaches a day.
  return (offset) => (texts[offset / 1000 + 86400] ??= formatOffset(data, isLong, digits, offset));
}
