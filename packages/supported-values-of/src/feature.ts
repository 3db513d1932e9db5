import type { Feature } from '../../core/src/host/feature.ts';
import { supportedValuesOf } from './index.ts';
import { shouldPolyfill } from './should-polyfill.ts';

export const feature: Feature = {
  prerequisites: [],
  members: { supportedValuesOf },
  helpers: {},
  shouldPolyfill,
  installMethods: undefined,
};
