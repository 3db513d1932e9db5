import type { Feature } from '../../core/src/host/feature.ts';
import { ListFormat } from './index.ts';
import { shouldPolyfill } from './should-polyfill.ts';

export const feature: Feature = {
  prerequisites: [],
  members: { ListFormat },
  helpers: {},
  shouldPolyfill,
  installMethods: undefined,
  terms: {},
};
