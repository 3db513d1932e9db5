import type { Feature } from '../../core/src/host/feature.ts';
import { feature as pluralRules } from '../../plural-rules/src/feature.ts';
import { NumberFormat } from './index.ts';
import { shouldPolyfill } from './should-polyfill.ts';
import { installToLocaleString } from './to-locale-string.ts';
import { terms } from './host/terms.ts';

export const feature: Feature = {
  prerequisites: [pluralRules],
  members: { NumberFormat },
  helpers: {},
  shouldPolyfill,
  installMethods: installToLocaleString,
  terms,
};
