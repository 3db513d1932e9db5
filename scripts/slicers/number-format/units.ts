/** The patterns of the units that ECMA-402 sanctions. */
import { isWellFormedUnitIdentifier } from '../../../packages/number-format/src/units.ts';
import type { LocaleTables } from '../../lib/slicer.ts';
import { entriesOf, readMain, type Json } from '../../lib/sources.ts';
import type { Table } from '../../lib/tables.ts';
import { encodeForms } from './forms.ts';

function extractWidth(units: Json): Table {
  const table: Table = { '/': units.per.compoundUnitPattern };
  for (const [key, patterns] of entriesOf(units)) {
    // CLDR's keys start with the kind of quantity: "length-meter".
    const unit = key.slice(key.indexOf('-') + 1);
    if (!isWellFormedUnitIdentifier(unit)) continue;
    table[unit] = encodeForms((count) => patterns[`unitPattern-count-${count}`]);
    table[`/${unit}`] = patterns.perUnitPattern;
  }
  return table;
}

export function extractUnits(locale: string): LocaleTables {
  const { units } = readMain('units', locale, 'units');
  const short = extractWidth(units.short);
  const differencesOf = (width: string): Table =>
    Object.fromEntries(Object.entries(extractWidth(units[width])).filter(([key, value]) => value !== short[key]));
  return { short, long: differencesOf('long'), narrow: differencesOf('narrow') };
}
