import type { Feature } from '../../core/src/host/feature.ts';
import { isInstalled } from '../../core/src/host/probe.ts';
import { supportedValuesOf } from './index.ts';
import { shouldPolyfill } from './should-polyfill.ts';

export const feature: Feature = {
  prerequisites: [],
  members: { supportedValuesOf },
  helpers: {},
  shouldPolyfill,
  installMethods: undefined,
  // A host's list has names such as Asia/Calcutta, and would lack the primary ones that this package resolves to.
  exceedsHost: () => isInstalled('DateTimeFormat'),
};
