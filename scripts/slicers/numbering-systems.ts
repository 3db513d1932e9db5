/** The digits of packages/core/src/locales/numbering-systems.ts. */
import type { SlicerOutput } from '../lib/slicer.ts';
import { entriesOf, readSupplemental } from '../lib/sources.ts';
import { encodeTable, type Table } from '../lib/tables.ts';

export function slice(): SlicerOutput {
  const table: Table = {};
  for (const [name, system] of entriesOf(readSupplemental('numberingSystems').numberingSystems)) {
    if (system._type !== 'numeric') continue;
    const digits = Array.from<string>(system._digits);
    const zero = digits[0].codePointAt(0)!;
    const isConsecutive = digits.every((digit, value) => digit.codePointAt(0) === zero + value);
    if (!isConsecutive && zero > 0xffff) throw new Error(`The digits of ${name} need more than one code unit each.`);
    table[name] = isConsecutive ? digits[0] : digits.join('');
  }
  return { embedded: { 'numbering-systems': { digits: encodeTable(table) } } };
}
