/** Definitions made from CLDR's own facts, and an ES5 function that shows all of those facts. */
import type { LocaleDefinition } from 'intl402/define-locale';
import { entriesOf, readMain, readSupplemental } from '../../../scripts/lib/sources.ts';

export const VARIED_LOCALES =
  'ar bn br cs cy de-CH el en-GB es fa fi fr ga he hi hu ja ka ko lt lv mt my pl pt-PT ru sl sv th uk vi'.split(' ');

const CURRENCIES = ['USD', 'EUR', 'JPY', 'CHF'];

function mapKeys(keys: string, read: (key: string) => unknown): never {
  return Object.fromEntries(keys.split(' ').map((key) => [key, read(key)])) as never;
}

function readNames(context): never {
  const widths = { long: 'wide', short: 'abbreviated', narrow: 'narrow' };
  return mapKeys('long short narrow', (width) => Object.values(context[widths[width]]));
}

function readRules(byLocale, locale: string): never {
  const rules = entriesOf(byLocale[locale] ?? byLocale[locale.split('-')[0]] ?? {});
  return Object.fromEntries(rules.map(([key, rule]) => [key.replace('pluralRule-count-', ''), rule])) as never;
}

export function defineFromCldr(locale: string, parent: string): LocaleDefinition {
  const { gregorian } = readMain('dates', locale, 'ca-gregorian').dates.calendars;
  const { numbers } = readMain('numbers', locale, 'numbers');
  const { currencies } = readMain('numbers', locale, 'currencies').numbers;
  return {
    parent,
    months: readNames(gregorian.months.format),
    standaloneMonths: readNames(gregorian.months['stand-alone']),
    weekdays: readNames(gregorian.days.format),
    dayPeriods: mapKeys('am pm', (key) => gregorian.dayPeriods.format.abbreviated[key]),
    dateStyles: mapKeys('full long medium short', (key) => gregorian.dateFormats[key]),
    timeStyles: mapKeys('full long medium short', (key) => gregorian.timeFormats[key]),
    symbols: mapKeys(
      'decimal group minusSign plusSign percentSign',
      (key) => numbers['symbols-numberSystem-latn'][key],
    ),
    currencySymbols: mapKeys(CURRENCIES.join(' '), (code) => currencies[code]?.symbol ?? code),
    plurals: readRules(readSupplemental('plurals')['plurals-type-cardinal'], locale),
    ordinals: readRules(readSupplemental('ordinals')['plurals-type-ordinal'], locale),
  };
}

/** Eras, zone names, digits and the patterns of numbers are the parent's, so they are left out. */
export const SHOW_FACTS = `function (tag) {
  var shown = [], locale = tag + '-u-ca-gregory-nu-latn', dates = intl402.forLocale(locale, { timeZone: 'UTC' });
  function show(parts, pattern) {
    shown.push(parts.map(function (part) { return pattern.test(part.type) ? part.value : ''; }).join(''));
  }
  for (var month = 0; month < 12; month++) {
    var date = new Date(Date.UTC(2024, month, month + 1, month * 2, 4, 5));
    shown.push(dates.format('{0:MMM|MMMM|MMMMM|LLL|LLLL|LLLLL|EEE|EEEE|EEEEE|a}', date));
    if (month % 4) continue;
    ['full', 'long', 'medium', 'short'].forEach(function (style) {
      show(new Intl.DateTimeFormat(locale, { dateStyle: style, timeZone: 'UTC' }).formatToParts(date), /^(?!era)/);
      show(new Intl.DateTimeFormat(locale, { timeStyle: style, timeZone: 'UTC' }).formatToParts(date), /^(?!timeZ)/);
    });
  }
  [-123.455, 123.455].forEach(function (value) {
    var options = { style: 'percent', signDisplay: 'always', minimumFractionDigits: 1 };
    var parts = new Intl.NumberFormat(locale, options).formatToParts(value);
    [/^decimal/, /^group/, /^(minus|plus)/, /^percent/].forEach(function (type) { show(parts, type); });
  });
  ${JSON.stringify(CURRENCIES)}.forEach(function (currency) {
    show(new Intl.NumberFormat(locale, { style: 'currency', currency: currency }).formatToParts(1), /currency/);
  });
  ['cardinal', 'ordinal'].forEach(function (type) {
    var rules = new Intl.PluralRules(tag, { type: type }), categories = [rules.select(1e6), rules.select(1000)];
    for (var value = 0; value < 125; value += value < 3 ? 0.5 : 1) categories.push(rules.select(value));
    shown.push(categories.join(), rules.resolvedOptions().pluralCategories.join());
  });
  return shown;
}`;
