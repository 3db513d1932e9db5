/** The currencies that `Intl.supportedValuesOf` lists: those with a name in English, which has the most. */
import type { SlicerOutput } from '../lib/slicer.ts';
import { entriesOf, readMain } from '../lib/sources.ts';

export function slice(): SlicerOutput {
  const named = entriesOf(readMain('numbers', 'en', 'currencies').numbers.currencies).filter(
    ([, currency]) => currency.displayName,
  );
  const codes = named.map(([code]) => code).sort();
  return { embedded: { 'currency-codes': { currencies: codes.join(' ') } } };
}
