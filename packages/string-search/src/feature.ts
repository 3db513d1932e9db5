import { feature as collator } from '../../collator/src/feature.ts';
import type { Feature } from '../../core/src/host/feature.ts';
import { StringSearch } from './index.ts';

/** It is no part of ECMA-402, so it puts nothing on `Intl`. */
export const feature: Feature = {
  prerequisites: [collator],
  members: {},
  helpers: { StringSearch },
  shouldPolyfill: () => false,
  installMethods: undefined,
};
