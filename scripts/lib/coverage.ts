/** Which services offer a locale. CLDR has files for many locales in which a service would find only the root's text. */
import { existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { BITS_BASE, BITS_PER_DIGIT, isInLocaleSet } from '../../packages/core/src/locales/locale-sets.ts';
import { UNITS } from '../../packages/relative-time-format/src/units.ts';
import { findSource } from '../slicers/collation/catalogue.ts';
import { sortCodes } from './code-tables.ts';
import { listIndexedLocales, listSliceIds, LOCALES, PLURAL_LOCALES, subtagsOf } from './locales.ts';
import { entriesOf, readMain, sourcePath, type Json } from './sources.ts';

type Test = (locale: string) => boolean;

/** A test of whether what `read` gives for a locale differs from what it gives for the root. */
function differsFromRoot(read: (locale: string) => unknown): Test {
  const answers = new Map<string, boolean>();
  return (locale) => {
    if (!answers.has(locale))
      answers.set(locale, LOCALES.includes(locale) && !isDeepStrictEqual(read(locale), read('und')));
    return answers.get(locale)!;
  };
}

function readGregorian(locale: string): Json {
  return readMain('dates', locale, 'ca-gregorian').dates.calendars.gregorian;
}

function readRelativeTimes(locale: string): unknown {
  const { fields } = readMain('dates', locale, 'dateFields').dates;
  return UNITS.flatMap((unit) => entriesOf(fields[unit]).filter(([key]) => key.startsWith('relative')));
}

const hasMonths = differsFromRoot((locale) => readGregorian(locale).months.format.wide);
const hasWeekdays = differsFromRoot((locale) => readGregorian(locale).days.format.wide);
const hasLists = differsFromRoot((locale) => readMain('misc', locale, 'listPatterns').listPatterns);
const hasRelativeTimes = differsFromRoot(readRelativeTimes);
const hasNames: Test = (locale) => existsSync(sourcePath(`cldr-localenames-full/main/${locale}/languages.json`));

/** The names of months and days are the first thing that CLDR asks of a locale. Without them, it is a stub. */
export const isTranslated: Test = (locale) => hasMonths(locale) || hasWeekdays(locale);

/** If one script of a language has such text, the others keep the root's neutral patterns rather than fall to it. */
function translatedWith(hasText: Test): Test {
  const languageOf = (locale: string): string => locale.split('-')[0];
  return (locale) =>
    isTranslated(locale) && LOCALES.some((other) => languageOf(other) === languageOf(locale) && hasText(other));
}

/** By the kind of slice. The root's numbers, unit symbols and collation are right for many a translated locale. */
const TESTS: Readonly<Record<string, Test>> = {
  collator: (locale) => isTranslated(locale) || findSource(locale, 'standard') !== 'und',
  'date-time-format': hasMonths,
  'display-names': translatedWith(hasNames),
  'duration-format': isTranslated,
  'list-format': translatedWith(hasLists),
  'number-format': isTranslated,
  'plural-rules': (locale) => PLURAL_LOCALES.includes(subtagsOf(locale).language),
  'relative-time-format': translatedWith(hasRelativeTimes),
};

/** Whether the service with slices of `kind` offers `locale`, which is the id of a slice. */
export function isOfferedFor(kind: string, locale: string): boolean {
  return TESTS[kind](locale);
}

/** The locales that fail `test`, as a set of packages/core/src/locales/locale-sets.ts. */
export function encodeLacking(test: Test): string {
  // Sorting puts a locale after its prefixes.
  const locales = listSliceIds().sort();
  const languages = sortCodes(new Set(listIndexedLocales().map((locale) => subtagsOf(locale).language)));
  const digits: number[] = [];
  for (const [place, language] of languages.entries()) {
    const isLacking = locales.includes(language) && !test(language);
    digits[Math.floor(place / BITS_PER_DIGIT)] |= Number(isLacking) << (place % BITS_PER_DIGIT);
  }
  let encoded = `${digits.map((digit) => digit.toString(BITS_BASE)).join('')} `;
  for (const locale of locales) {
    const place = languages.indexOf(locale.split('-')[0]);
    if (isInLocaleSet(encoded, locale, place) === test(locale)) encoded += `${locale} `;
  }
  return encoded;
}
