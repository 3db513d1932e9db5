/** Reading the slices that scripts/slicers/number-format.ts writes. */
import { lookUp, type LocaleData } from '../../core/src/data/locale-data.ts';
import { map } from '../../core/src/es5/lists.ts';
import { trim } from '../../core/src/es5/strings.ts';
import { decodeForms } from './plural-forms.ts';

export interface NumberData {
  readonly data: LocaleData;
  readonly numberingSystem: string;
}

/** A symbol or pattern. A numbering system has keys of its own only where it differs from "latn". */
export function readFormat(source: NumberData, key: string): string | undefined {
  return lookUp(source.data, 'formats', `${source.numberingSystem}.${key}`) ?? lookUp(source.data, 'formats', key);
}

/** A currency may have a pattern and separators of its own, and a locale may have some for all currencies. */
export function readCurrencyFormat(source: NumberData, currency: string | undefined, key: string): string | undefined {
  return currency && (lookUp(source.data, 'formats', `${currency}.${key}`) ?? readFormat(source, `currency.${key}`));
}

/** Puts `value` in place of `placeholder`, if the pattern has it. */
function fillIn(pattern: string, placeholder: string, value: string): string {
  const index = pattern.indexOf(placeholder);
  return index < 0 ? pattern : pattern.slice(0, index) + value + pattern.slice(index + placeholder.length);
}

function findUnitValue(data: LocaleData, width: string, key: string): string | undefined {
  return lookUp(data, width, key) ?? lookUp(data, 'short', key);
}

/** A pattern for "{0} per `unit`". */
function readPerPattern(data: LocaleData, width: string, unit: string): string {
  const own = findUnitValue(data, width, `/${unit}`);
  if (own) return own;
  const singular = decodeForms(findUnitValue(data, width, unit)!)[1];
  return fillIn(findUnitValue(data, width, '/')!, '{1}', trim(fillIn(singular, '{0}', '')));
}

/** The pattern of each plural category, with "{0}" for the number. */
export function readUnitPatterns(data: LocaleData, unit: string, width: string): string[] {
  const listed = findUnitValue(data, width, unit);
  if (listed !== undefined) return decodeForms(listed);
  const [numerator, denominator] = unit.split('-per-');
  const perPattern = readPerPattern(data, width, denominator);
  return map(readUnitPatterns(data, numerator, width), (pattern) => fillIn(perPattern, '{0}', pattern));
}

/** The same for a currency that is spelled out. */
export function readCurrencyNamePatterns(source: NumberData, currency: string): string[] {
  const names = decodeForms(lookUp(source.data, 'names', currency) ?? currency);
  return map(decodeForms(lookUp(source.data, 'formats', 'currencyName')!), (pattern, category) =>
    fillIn(pattern, '{1}', names[category]),
  );
}

export function readCurrencySymbol(data: LocaleData, currency: string, display: string): string {
  if (display === 'code') return currency;
  const narrow = display === 'narrowSymbol' ? lookUp(data, 'narrowSymbols', currency) : undefined;
  return narrow ?? lookUp(data, 'symbols', currency) ?? currency;
}
