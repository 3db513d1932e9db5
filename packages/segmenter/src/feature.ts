import type { Feature } from '../../core/src/host/feature.ts';
import { Segmenter } from './index.ts';
import { shouldPolyfill } from './should-polyfill.ts';

export const feature: Feature = {
  prerequisites: [],
  members: { Segmenter },
  helpers: {},
  shouldPolyfill,
  installMethods: undefined,
};
