import { hostFails, type HostIntl } from '../../core/src/host/probe.ts';
import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';

function works(intl: HostIntl): boolean {
  const format = new intl.ListFormat('en', { type: 'disjunction' });
  if (format.format(['a', 'b']) !== 'a or b' || format.formatToParts(['a', 'b']).length !== 3) return false;
  // ICU before version 67 lacks the contextual conjunctions.
  return new intl.ListFormat('es').format(['a', 'i']) !== 'a y i';
}

/** Whether the host lacks Intl.ListFormat, gets it wrong, or has no data for one of `locales`. */
export function shouldPolyfill(locales?: LocalesArgument): boolean {
  return hostFails('ListFormat', locales, works);
}
