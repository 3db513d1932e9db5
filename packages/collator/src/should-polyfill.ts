import { hostFails, type HostIntl } from '../../core/src/host/probe.ts';
import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';

function works(intl: HostIntl): boolean {
  return (
    // Before 2023, no locale had a default of its own for `ignorePunctuation`. Phones fail this, so it comes first.
    new intl.Collator('th').compare('a-b', 'ab') === 0 &&
    new intl.Collator('en').compare('o\u0308', '\u00f6') === 0 &&
    new intl.Collator('en', { numeric: true }).compare('2', '10') < 0 &&
    new intl.Collator('en', { caseFirst: 'upper' }).compare('A', 'a') < 0 &&
    new intl.Collator('de', { collation: 'phonebk' }).compare('\u00e4', 'ad') > 0 &&
    // Some engines have a Collator, and a localeCompare that does not use it.
    'a'.localeCompare('\u00c1', 'en', { sensitivity: 'base' }) === 0
  );
}

/** Whether the host lacks Intl.Collator, gets it wrong, or has no data for one of `locales`. */
export function shouldPolyfill(locales?: LocalesArgument): boolean {
  return hostFails('Collator', locales, works);
}
