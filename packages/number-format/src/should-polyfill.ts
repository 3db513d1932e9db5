import { hostFails, type HostIntl } from '../../core/src/host/probe.ts';
import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';

function works(intl: HostIntl): boolean {
  const options = { style: 'unit', unit: 'hour', maximumFractionDigits: 0, roundingMode: 'floor' };
  const hours = new intl.NumberFormat('en', options);
  return (
    hours.format('9007199254740993.9') === '9,007,199,254,740,993 hr' &&
    hours.formatToParts(1)[2].type === 'unit' &&
    hours.formatRangeToParts(1, 2)[0].source === 'startRange' &&
    new intl.NumberFormat('en', { notation: 'compact', maximumFractionDigits: 100 }).format(1500) === '1.5K'
  );
}

/** Whether the host's Intl.NumberFormat is missing, lacks one of `locales`, or lacks a part of today's ECMA-402. */
export function shouldPolyfill(locales?: LocalesArgument): boolean {
  return hostFails('NumberFormat', locales, works, 'formatRangeToParts');
}
