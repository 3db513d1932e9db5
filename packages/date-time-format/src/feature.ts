import type { Feature } from '../../core/src/host/feature.ts';
import { terms } from './host/terms.ts';
import { exceedsHost } from './host/zone-terms.ts';
import { DateTimeFormat, setDefaultTimeZone } from './index.ts';
import { shouldPolyfill } from './should-polyfill.ts';
import { installToLocaleString } from './to-locale-string.ts';

export const feature: Feature = {
  prerequisites: [],
  members: { DateTimeFormat },
  helpers: { setDefaultTimeZone },
  shouldPolyfill,
  installMethods: installToLocaleString,
  terms,
  exceedsHost,
};
