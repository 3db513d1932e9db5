/**
 * The root collation, and each locale's sections:
 *
 * - `sort`, `search`: the standard and the search tailoring, as collation/encode-collation.ts writes them
 * - `types`: for each other type that the locale has, its section in the slice `collations/<type>`
 * - `defaults`: `type`, where the locale sorts by one of those types
 */
import { HAN_ORDER_ID } from '../../packages/collator/src/data/han-order.ts';
import { sliceName } from '../../packages/core/src/data/slice.ts';
import { maximize } from '../lib/locales.ts';
import { sliceLocales, type LocaleTables, type SlicerOutput } from '../lib/slicer.ts';
import { encodeTable, type Table } from '../lib/tables.ts';
import { defaultTypeOf, findSource, listOptInTypes } from './collation/catalogue.ts';
import { compileTailoring, encodeCollation } from './collation/encode-collation.ts';
import { describeRespellings } from './collation/respellings.ts';
import { firstPrimaryOf, readRoot, SYMBOL_SAMPLE, type Root } from './collation/root.ts';

const SCRIPTS_WITH_HAN = ['Hans', 'Hant', 'Jpan', 'Kore'];

/** Unicode encodes each script's decimal digits in a row, from zero. */
function findDigitZeros(root: Root): number[] {
  const digits = root.source.entries.filter(({ comment }) => /^ \w+ Nd\t/.test(comment));
  return digits
    .map(({ codePoints }) => codePoints[0])
    .sort((a, b) => a - b)
    .filter((_, index) => index % 10 === 0);
}

function describeRoot(root: Root): Record<string, unknown> {
  return {
    table: encodeTable(encodeCollation(root.mappings)),
    ideographs: root.source.ideographs,
    variableLimit: firstPrimaryOf(root, SYMBOL_SAMPLE),
    numericPrimary: root.numericPrimary,
    digitZeros: findDigitZeros(root),
  };
}

function optInDefault(locale: string): string | undefined {
  const type = defaultTypeOf(locale);
  return type === 'standard' ? undefined : type;
}

function needs(locale: string): string[] {
  const hanOrder = SCRIPTS_WITH_HAN.includes(maximize(locale).script!) ? HAN_ORDER_ID : undefined;
  return [optInDefault(locale), hanOrder].flatMap((id) => (id ? sliceName('collations', id) : []));
}

export function slice(): SlicerOutput {
  const root = readRoot();
  const types = listOptInTypes();
  const compiled: Record<string, Table> = {};

  function tailoringOf(locale: string, type: string): Table {
    const source = findSource(locale, type)!;
    return (compiled[`${source}/${type}`] ??= compileTailoring(root, source, type));
  }

  const extract = (locale: string): LocaleTables => ({
    sort: tailoringOf(locale, 'standard'),
    search: tailoringOf(locale, 'search'),
    types: Object.fromEntries(types.map((type) => [type, findSource(locale, type)])),
    defaults: { type: optInDefault(locale) },
  });
  const locales = sliceLocales({ kind: 'collator', extract, needs });
  return {
    slices: locales.slices,
    embedded: {
      'collation-root': describeRoot(root),
      'collation-types': { types },
      collator: { root: locales.root },
      respellings: describeRespellings(),
    },
  };
}
