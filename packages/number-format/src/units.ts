/** https://tc39.es/ecma402/#sec-measurement-unit-identifiers */
import { contains, slice } from '../../core/src/es5/lists.ts';

const SANCTIONED_UNITS = (
  'acre bit byte celsius centimeter day degree fahrenheit fluid-ounce foot gallon gigabit gigabyte gram hectare ' +
  'hour inch kilobit kilobyte kilogram kilometer liter megabit megabyte meter microsecond mile mile-scandinavian ' +
  'milliliter millimeter millisecond minute month nanosecond ounce percent petabyte pound second stone terabit ' +
  'terabyte week yard year'
).split(' ');

export function availableCanonicalUnits(): string[] {
  return slice(SANCTIONED_UNITS);
}

export function isWellFormedUnitIdentifier(unit: string): boolean {
  const per = unit.indexOf('-per-');
  if (per < 0) return contains(SANCTIONED_UNITS, unit);
  return contains(SANCTIONED_UNITS, unit.slice(0, per)) && contains(SANCTIONED_UNITS, unit.slice(per + '-per-'.length));
}
