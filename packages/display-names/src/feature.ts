import type { Feature } from '../../core/src/host/feature.ts';
import { DisplayNames } from './index.ts';
import { shouldPolyfill } from './should-polyfill.ts';

export const feature: Feature = {
  prerequisites: [],
  members: { DisplayNames },
  helpers: {},
  shouldPolyfill,
  installMethods: undefined,
};
