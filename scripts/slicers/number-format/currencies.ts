/** Currency symbols, names and digits. */
import { parentOf, subtagsOf } from '../../lib/locales.ts';
import { entriesOf, readMain, readSupplemental, type Json } from '../../lib/sources.ts';
import type { Table } from '../../lib/tables.ts';
import { encodeForms } from './forms.ts';
import { convertPattern } from './patterns.ts';

export type CurrencyTables = Record<'symbols' | 'narrowSymbols' | 'names' | 'formats', Table>;

const { currencyData } = readSupplemental('currencyData');

function readCurrencies(locale: string): Json {
  return readMain('numbers', locale, 'currencies').numbers.currencies;
}

/** The symbols of the ancestor that gives `code` its pattern. */
function findPatternSymbols(locale: string, code: string): Json {
  const parent = parentOf(locale);
  const isInherited = readCurrencies(parent)[code]?.pattern === readCurrencies(locale)[code].pattern;
  if (isInherited) return findPatternSymbols(parent, code);
  return readMain('numbers', locale, 'numbers').numbers['symbols-numberSystem-latn'];
}

/** As in ICU, a currency with a pattern of its own keeps the separators that the pattern was written for. */
function extractOwnFormat(locale: string, code: string, currency: Json, prefix: string): Table {
  const symbols = currency.pattern ? findPatternSymbols(locale, code) : {};
  return {
    [`${prefix}.pattern`]: currency.pattern && convertPattern(currency.pattern),
    [`${prefix}.decimal`]: currency.decimal ?? symbols.decimal,
    [`${prefix}.group`]: currency.group ?? symbols.group,
  };
}

function findRegionalCurrency(locale: string): string | undefined {
  const history: Json[] = currencyData.region[subtagsOf(locale).region ?? ''] ?? [];
  return history.flatMap((entry) => entriesOf(entry)).find(([, period]) => !period._to)?.[0];
}

export function extractCurrencies(locale: string): CurrencyTables {
  const tables: CurrencyTables = { symbols: {}, narrowSymbols: {}, names: {}, formats: {} };
  const unless = (value: string | undefined, implied: string): string | undefined =>
    value === implied ? undefined : value;
  for (const [code, currency] of entriesOf(readCurrencies(locale))) {
    const nameOf = (count: string): string | undefined =>
      currency[`displayName-count-${count}`] ?? (count === 'other' ? currency.displayName : undefined);
    tables.symbols[code] = unless(currency.symbol, code);
    tables.narrowSymbols[code] = unless(currency['symbol-alt-narrow'], currency.symbol ?? code);
    tables.names[code] = unless(encodeForms(nameOf), code);
    Object.assign(tables.formats, extractOwnFormat(locale, code, currency, code));
    // As in ICU, the pattern of the region's own currency serves all the others too.
    if (currency.pattern && code === findRegionalCurrency(locale)) {
      Object.assign(tables.formats, extractOwnFormat(locale, code, currency, 'currency'));
    }
  }
  return tables;
}

/** For the currencies that do not have two fraction digits. */
export function extractCurrencyDigits(): Table {
  const fractions = entriesOf(currencyData.fractions);
  return Object.fromEntries(
    fractions.filter(([, { _digits }]) => _digits !== '2').map(([code, { _digits }]) => [code, _digits]),
  );
}
