/** https://tc39.es/ecma402/#sec-intl.supportedvaluesof. Each list comes from a module that needs no service. */
import { currencies } from '../../../data/embedded/currency-codes.ts';
import { availableCanonicalCollations } from '../../collator/src/available-collations.ts';
import { createFunction } from '../../core/src/es5/builtins.ts';
import { toString } from '../../core/src/es5/conversions.ts';
import { getStringOption } from '../../core/src/es5/options.ts';
import { availableCanonicalNumberingSystems } from '../../core/src/locales/numbering-systems.ts';
import { availableCalendars } from '../../date-time-format/src/calendars/identifiers.ts';
import { availablePrimaryTimeZoneIdentifiers } from '../../date-time-format/src/time-zones/identifiers.ts';
import { availableCanonicalUnits } from '../../number-format/src/units.ts';

export type SupportedValuesKey = 'calendar' | 'collation' | 'currency' | 'numberingSystem' | 'timeZone' | 'unit';

/** https://tc39.es/ecma402/#sec-availablecanonicalcurrencies */
function availableCanonicalCurrencies(): string[] {
  return currencies.split(' ');
}

const LISTS: Readonly<Record<SupportedValuesKey, () => string[]>> = {
  calendar: availableCalendars,
  collation: availableCanonicalCollations,
  currency: availableCanonicalCurrencies,
  numberingSystem: availableCanonicalNumberingSystems,
  timeZone: availablePrimaryTimeZoneIdentifiers,
  unit: availableCanonicalUnits,
};

const KEYS = Object.keys(LISTS) as SupportedValuesKey[];

export const supportedValuesOf: (key: SupportedValuesKey) => string[] = createFunction(
  'supportedValuesOf',
  1,
  (key: unknown) => LISTS[getStringOption(toString(key), 'key', KEYS, undefined)!](),
);
