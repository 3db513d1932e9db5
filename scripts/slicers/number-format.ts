/**
 * Sections of the kind "number-format". "Forms" are as `decodeForms` reads them.
 * - `locale`: "nu", the default numbering system.
 * - `formats`: symbols and patterns. "arab.decimal" overrides "decimal" for a numbering system, "EUR.pattern" is
 *   one currency's, and "currency.group" is for all currencies. Only a definition has "unspaced": see `spacingFor`.
 * - `compact`: exponents under "short", "long" and "currency", and forms under "short.3" for a magnitude.
 * - `symbols`, `narrowSymbols`, `names`: by currency, where they differ from the code or the wider symbol.
 * - `short`, `long`, `narrow`: forms by unit, "/hour" for "per hour", and "/" for any other compound. The last
 *   two hold only what differs from `short`.
 */
import { CodePointMapData8, GeneralCategory } from 'icu';
import { sliceName } from '../../packages/core/src/data/slice.ts';
import { encodeCodePointMap } from '../lib/code-point-maps.ts';
import { sliceLocales, type LocaleTables, type SlicerOutput } from '../lib/slicer.ts';
import { entriesOf, readMain, readSupplemental } from '../lib/sources.ts';
import { encodeTable } from '../lib/tables.ts';
import { listCurrencyCodes } from './number-format/currency-codes.ts';
import { extractCurrencies, extractCurrencyDigits } from './number-format/currencies.ts';
import { extractAllCompact, extractFormats } from './number-format/formats.ts';
import { extractUnits } from './number-format/units.ts';

const categories = CodePointMapData8.createGeneralCategory();

const categoryNames = new Map<number, string>();

function generalCategoryOf(codePoint: number): string {
  const value = categories.get(codePoint);
  if (!categoryNames.has(value)) categoryNames.set(value, GeneralCategory.fromIntegerValue(value)!.shortName()!);
  return categoryNames.get(value)!;
}

/** A currency symbol that ends in a symbol or a space, such as "$", may touch the digits. */
function isSymbolOrSpace(codePoint: number): boolean {
  return 'SZ'.includes(generalCategoryOf(codePoint)[0]);
}

function listNonDecimalSystems(): string[] {
  return entriesOf(readSupplemental('numberingSystems').numberingSystems)
    .filter(([, system]) => system._type === 'numeric' && generalCategoryOf(system._digits.codePointAt(0)) !== 'Nd')
    .map(([name]) => name);
}

export function slice(): SlicerOutput {
  const symbolEdges = new Set<string>();

  function extract(locale: string): LocaleTables {
    const { numbers } = readMain('numbers', locale, 'numbers');
    const currencies = extractCurrencies(locale);
    for (const symbol of [...Object.values(currencies.symbols), ...Object.values(currencies.narrowSymbols)]) {
      const characters = Array.from(symbol ?? '');
      if (symbol) symbolEdges.add(characters[0]).add(characters.at(-1)!);
    }
    return {
      ...currencies,
      ...extractUnits(locale),
      locale: { nu: numbers.defaultNumberingSystem },
      formats: { ...extractFormats(locale, numbers), ...currencies.formats },
      compact: extractAllCompact(numbers),
    };
  }

  const needs = (locale: string): string[] => [sliceName('plural-rules', locale)];
  const { root, slices } = sliceLocales({ kind: 'number-format', extract, needs });
  const unspacedEdges = [...symbolEdges]
    .filter((edge) => isSymbolOrSpace(edge.codePointAt(0)!))
    .sort()
    .join('');
  return {
    slices,
    embedded: {
      'currency-codes': { currencies: listCurrencyCodes() },
      'symbol-characters': { symbolsAndSpaces: encodeCodePointMap((codePoint) => Number(isSymbolOrSpace(codePoint))) },
      'number-format': {
        root,
        unspacedEdges,
        currencyDigits: encodeTable(extractCurrencyDigits()),
        nonDecimalSystems: listNonDecimalSystems(),
      },
    },
  };
}
