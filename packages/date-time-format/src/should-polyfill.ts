import { hostFails } from '../../core/src/host/probe.ts';
import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';

/** Whether the host's Intl.DateTimeFormat is missing, lacks one of `locales`, or lacks zones, styles, parts or ranges. */
export function shouldPolyfill(locales?: LocalesArgument): boolean {
  return hostFails('DateTimeFormat', locales, (intl) => {
    const timeZone = 'America/New_York';
    const date = new intl.DateTimeFormat('en', { timeZone, dateStyle: 'long' });
    const time = new intl.DateTimeFormat('en', {
      timeZone,
      hour: 'numeric',
      dayPeriod: 'long',
      timeZoneName: 'shortOffset',
    });
    return (
      date.format(0) === 'December 31, 1969' &&
      date.formatRangeToParts(0, 1e9)[0].source === 'startRange' &&
      time.formatToParts(0)[2].value === 'in the evening' &&
      time.format(0).indexOf('GMT-5') >= 0
    );
  });
}
