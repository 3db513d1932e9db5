import { hostFails } from '../../core/src/host/probe.ts';

/** Whether the host's Intl.Locale is missing, or lacks likely subtags, `variants` or the Locale Info methods. */
export function shouldPolyfill(): boolean {
  return hostFails('Locale', undefined, (intl) => {
    const locale = new intl.Locale('de-1996');
    return locale.maximize().region === 'DE' && locale.variants === '1996' && locale.getWeekInfo().firstDay === 1;
  });
}
