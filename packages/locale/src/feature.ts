import type { Feature } from '../../core/src/host/feature.ts';
import { Locale } from './index.ts';
import { shouldPolyfill } from './should-polyfill.ts';
import { keepExtras } from './host-extras.ts';

export const feature: Feature = {
  prerequisites: [],
  members: { Locale },
  helpers: {},
  shouldPolyfill,
  installMethods: undefined,
  keepExtras,
};
