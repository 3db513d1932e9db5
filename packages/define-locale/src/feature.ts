import type { Feature } from '../../core/src/host/feature.ts';
import { defineLocale } from './index.ts';

/** It is no part of ECMA-402, so it puts nothing on `Intl`. */
export const feature: Feature = {
  prerequisites: [],
  members: {},
  helpers: { defineLocale },
  shouldPolyfill: () => false,
  installMethods: undefined,
};
