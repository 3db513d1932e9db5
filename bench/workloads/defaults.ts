/** A server may set the defaults for each request. */
import { amount, inputs, instant } from '../inputs.ts';
import type { Call, Workload } from '../workload.ts';

const LOCALES = ['de', 'en', 'fr', 'ja'];
const ZONES = ['Europe/Berlin', 'America/New_York', 'Asia/Tokyo', 'UTC'];

function formatNumber(): Call {
  const values = inputs(amount);
  return (index) => values[index].toLocaleString();
}

function formatDate(): Call {
  const dates = inputs((random) => new Date(instant(random)));
  return (index) => dates[index].toLocaleString('en');
}

function setting(setter: string, values: readonly string[], prepareCall: () => Call): Workload {
  return {
    name: `${setter} ${values.length === 1 ? 'unchanged' : 'among four'}, then a call`,
    locales: LOCALES,
    prepare() {
      const [set, call] = [intl402[setter], prepareCall()];
      return (index) => {
        set(values[index % values.length]);
        return call(index);
      };
    },
    rival: {
      name: 'the call alone',
      prepare() {
        intl402[setter](values[0]);
        return prepareCall();
      },
    },
    cleanUp: () => intl402[setter](),
  };
}

export const workloads: Workload[] = [
  setting('setDefaultLocale', LOCALES.slice(0, 1), formatNumber),
  setting('setDefaultLocale', LOCALES, formatNumber),
  setting('setDefaultTimeZone', ZONES.slice(0, 1), formatDate),
  setting('setDefaultTimeZone', ZONES, formatDate),
];
