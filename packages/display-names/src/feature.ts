import type { Feature } from '../../core/src/host/feature.ts';
import { DisplayNames } from './index.ts';
import { shouldPolyfill } from './should-polyfill.ts';
import { resolvesOptions } from '../../core/src/host/host-options.ts';

export const feature: Feature = {
  prerequisites: [],
  members: { DisplayNames },
  helpers: {},
  shouldPolyfill,
  installMethods: undefined,
  terms: {
    leastOptions: { type: 'region' },
    borrow(Host, locale, options) {
      const names: unknown = new Host(locale, options);
      return (options.type !== 'language' || resolvesOptions(names, options, { languageDisplay: 'dialect' })) && names;
    },
  },
};
