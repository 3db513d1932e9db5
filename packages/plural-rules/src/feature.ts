import type { Feature } from '../../core/src/host/feature.ts';
import { PluralRules } from './index.ts';
import { shouldPolyfill } from './should-polyfill.ts';
import { resolvesOptions, ROUNDING_DEFAULTS } from '../../core/src/host/host-options.ts';

export const feature: Feature = {
  prerequisites: [],
  members: { PluralRules },
  helpers: {},
  shouldPolyfill,
  installMethods: undefined,
  terms: {
    skipsEqualLocales: true,
    borrow(Host, locale, options) {
      const rules: unknown = new Host(locale, options);
      return resolvesOptions(rules, options, ROUNDING_DEFAULTS) && rules;
    },
  },
};
