import { hostFails, type HostIntl } from '../../core/src/host/probe.ts';
import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';

/** Implementations of the proposal's drafts lose the sign of a zero, or keep the separator of hidden hours. */
function works(intl: HostIntl): boolean {
  const format = new intl.DurationFormat('en', { style: 'digital', hoursDisplay: 'auto' });
  return format.format({ seconds: -47 }) === '-00:47' && format.formatToParts({ hours: 1 })[0].unit === 'hour';
}

/** Whether the host lacks Intl.DurationFormat, gets it wrong, or has no data for one of `locales`. */
export function shouldPolyfill(locales?: LocalesArgument): boolean {
  return hostFails('DurationFormat', locales, works);
}
