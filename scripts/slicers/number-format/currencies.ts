/** Currency symbols, names and digits. */
import { entriesOf, readMain, readSupplemental } from '../../lib/sources.ts';
import type { Table } from '../../lib/tables.ts';
import { encodeForms } from './forms.ts';
import { convertPattern } from './patterns.ts';

export type CurrencyTables = Record<'symbols' | 'narrowSymbols' | 'names' | 'formats', Table>;

export function extractCurrencies(locale: string): CurrencyTables {
  const tables: CurrencyTables = { symbols: {}, narrowSymbols: {}, names: {}, formats: {} };
  const unless = (value: string | undefined, implied: string): string | undefined =>
    value === implied ? undefined : value;
  for (const [code, currency] of entriesOf(readMain('numbers', locale, 'currencies').numbers.currencies)) {
    const nameOf = (count: string): string | undefined =>
      currency[`displayName-count-${count}`] ?? (count === 'other' ? currency.displayName : undefined);
    tables.symbols[code] = unless(currency.symbol, code);
    tables.narrowSymbols[code] = unless(currency['symbol-alt-narrow'], currency.symbol ?? code);
    tables.names[code] = unless(encodeForms(nameOf), code);
    tables.formats[`${code}.pattern`] = currency.pattern && convertPattern(currency.pattern);
    tables.formats[`${code}.decimal`] = currency.decimal;
    tables.formats[`${code}.group`] = currency.group;
  }
  return tables;
}

/** For the currencies that do not have two fraction digits. */
export function extractCurrencyDigits(): Table {
  const fractions = entriesOf(readSupplemental('currencyData').currencyData.fractions);
  return Object.fromEntries(
    fractions.filter(([, { _digits }]) => _digits !== '2').map(([code, { _digits }]) => [code, _digits]),
  );
}
