import type { Feature } from '../../core/src/host/feature.ts';
import { feature as numberFormat } from '../../number-format/src/feature.ts';
import { RelativeTimeFormat } from './index.ts';
import { shouldPolyfill } from './should-polyfill.ts';
import { terms } from './host/terms.ts';

export const feature: Feature = {
  prerequisites: [numberFormat],
  members: { RelativeTimeFormat },
  helpers: {},
  shouldPolyfill,
  installMethods: undefined,
  terms,
};
