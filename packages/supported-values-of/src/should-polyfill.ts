import { hostFails, type HostIntl } from '../../core/src/host/probe.ts';

/** Asks for a short list only: an engine takes milliseconds to list its time zones. */
function works(intl: HostIntl): boolean {
  return intl.supportedValuesOf('unit').indexOf('meter') >= 0;
}

/** Whether the host lacks Intl.supportedValuesOf. */
export function shouldPolyfill(): boolean {
  return hostFails('supportedValuesOf', undefined, works);
}
