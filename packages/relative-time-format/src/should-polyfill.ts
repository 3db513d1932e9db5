import { hostFails, type HostIntl } from '../../core/src/host/probe.ts';
import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';

function works(intl: HostIntl): boolean {
  const format = new intl.RelativeTimeFormat('en', { numeric: 'auto', numberingSystem: 'thai' });
  return (
    format.format(-1, 'day') === 'yesterday' &&
    format.format(2, 'quarters') === 'in \u0e52 quarters' &&
    format.formatToParts(-2, 'days')[0].unit === 'day'
  );
}

/** Whether the host lacks Intl.RelativeTimeFormat, gets it wrong, or has no data for one of `locales`. */
export function shouldPolyfill(locales?: LocalesArgument): boolean {
  return hostFails('RelativeTimeFormat', locales, works);
}
