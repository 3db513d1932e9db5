/**
 * Units and lists come from the slices of those services. The section "timeSeparators" has the separator of
 * "latn", and of each numbering system that has its own. The section "locale" names the default system.
 */
import { sliceName } from '../../packages/core/src/data/slice.ts';
import { sliceLocales, type LocaleTables, type SlicerOutput } from '../lib/slicer.ts';
import { readMain } from '../lib/sources.ts';
import type { Table } from '../lib/tables.ts';
import { readSystemFormats } from './number-format/other-systems.ts';

const ROOT_SYSTEMS = readSystemFormats('und');

/**
 * As in ICU, a locale with symbols of its own for a system does not inherit the root's separator for it. That
 * would be the decimal separator in Indian Urdu.
 */
function findSeparator(system: string, formats: Table): string | undefined {
  const root = ROOT_SYSTEMS[system] ?? {};
  const hasOwnSymbols = Object.keys(formats).some((name) => !name.endsWith('Pattern') && formats[name] !== root[name]);
  const isInherited = formats.timeSeparator === root.timeSeparator;
  return hasOwnSymbols && isInherited ? ROOT_SYSTEMS.latn.timeSeparator : formats.timeSeparator;
}

function extract(locale: string): LocaleTables {
  const systems = Object.entries(readSystemFormats(locale));
  return {
    locale: { nu: readMain('numbers', locale, 'numbers').numbers.defaultNumberingSystem },
    timeSeparators: Object.fromEntries(systems.map(([system, formats]) => [system, findSeparator(system, formats)])),
  };
}

export function slice(): SlicerOutput {
  const { root, slices } = sliceLocales({
    kind: 'duration-format',
    extract,
    needs: (locale) => [sliceName('number-format', locale), sliceName('list-format', locale)],
  });
  return { slices, embedded: { 'duration-format': { root } } };
}
