/** The currencies that `Intl.supportedValuesOf` lists: those with a name in English, which has the most. */
import { entriesOf, readMain } from '../../lib/sources.ts';

export function listCurrencyCodes(): string {
  const named = entriesOf(readMain('numbers', 'en', 'currencies').numbers.currencies).filter(
    ([, currency]) => currency.displayName,
  );
  const codes = named.map(([code]) => code).sort();
  return codes.join(' ');
}
