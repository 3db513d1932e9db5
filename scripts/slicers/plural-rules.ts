/**
 * Sections of the kind "plural-rules":
 * - `rules`: the compiled tests of "cardinal" and "ordinal", as JSON.
 * - `ranges`: the category of a range by those of its start and end, each as an index, unless it is "other".
 * - `exponents`: the compact exponents of "short" and "long".
 */
import { CATEGORIES, OTHER } from '../../packages/plural-rules/src/rules.ts';
import { LOCALES, truncate } from '../lib/locales.ts';
import { sliceLocales, type LocaleTables, type SlicerOutput } from '../lib/slicer.ts';
import { entriesOf, readMain, readSupplemental, type Json } from '../lib/sources.ts';
import type { Table } from '../lib/tables.ts';
import { readCompactExponents } from './number-format/compact.ts';
import { compileRules } from './plural-rules/compile.ts';

const cardinals = readSupplemental('plurals')['plurals-type-cardinal'];
const ordinals = readSupplemental('ordinals')['plurals-type-ordinal'];
const ranges = readSupplemental('pluralRanges').plurals;

/** Grammar goes by language, whatever the script or the parent locale. */
function findGrammar(byLocale: Json, locale: string): Json {
  return byLocale[locale] ?? (locale === 'und' ? {} : findGrammar(byLocale, truncate(locale)));
}

function extractRanges(locale: string): Table {
  const indexOf = (name: string): number => CATEGORIES.findIndex((category) => category === name);
  const table: Table = {};
  for (const [key, result] of entriesOf<string>(findGrammar(ranges, locale))) {
    const [, , start, , end] = key.split('-');
    if (indexOf(result) !== OTHER) table[`${indexOf(start)}${indexOf(end)}`] = String(indexOf(result));
  }
  return table;
}

function extract(locale: string): LocaleTables {
  const { numbers } = readMain('numbers', LOCALES.includes(locale) ? locale : 'und', 'numbers');
  const formats = numbers[`decimalFormats-numberSystem-${numbers.defaultNumberingSystem}`];
  return {
    rules: {
      cardinal: JSON.stringify(compileRules(findGrammar(cardinals, locale))),
      ordinal: JSON.stringify(compileRules(findGrammar(ordinals, locale))),
    },
    ranges: extractRanges(locale),
    exponents: {
      short: readCompactExponents(formats.short.decimalFormat),
      long: readCompactExponents(formats.long.decimalFormat),
    },
  };
}

export function slice(): SlicerOutput {
  const { root, slices } = sliceLocales({ kind: 'plural-rules', extract });
  return { slices, embedded: { 'plural-rules': { root } } };
}
