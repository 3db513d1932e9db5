import type { Feature } from '../../core/src/host/feature.ts';
import { PluralRules } from './index.ts';
import { shouldPolyfill } from './should-polyfill.ts';

export const feature: Feature = {
  prerequisites: [],
  members: { PluralRules },
  helpers: {},
  shouldPolyfill,
  installMethods: undefined,
};
