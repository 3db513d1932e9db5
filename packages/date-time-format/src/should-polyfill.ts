import { hostFails, type HostIntl } from '../../core/src/host/probe.ts';
import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';

function works(intl: HostIntl): boolean {
  const timeZone = 'America/New_York';
  const date = new intl.DateTimeFormat('en', { timeZone, dateStyle: 'long' });
  const time = new intl.DateTimeFormat('en', {
    timeZone,
    hour: 'numeric',
    dayPeriod: 'long',
    timeZoneName: 'shortOffset',
  });
  const clock = new intl.DateTimeFormat('en', {
    timeZone: '+00:12',
    hour: 'numeric',
    minute: 'numeric',
    hour12: false,
  });
  return (
    date.format(0) === 'December 31, 1969' &&
    date.formatRangeToParts(1e9, 0)[0].source === 'startRange' &&
    time.formatToParts(0)[2].value === 'in the evening' &&
    time.format(0).indexOf('GMT-5') >= 0 &&
    clock.format(0) === '00:12'
  );
}

/** Whether the host's Intl.DateTimeFormat is missing, lacks one of `locales`, or lacks a part of today's ECMA-402. */
export function shouldPolyfill(locales?: LocalesArgument): boolean {
  return hostFails('DateTimeFormat', locales, works, 'formatRangeToParts');
}
