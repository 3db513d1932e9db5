import type { Feature } from '../../core/src/host/feature.ts';
import { feature as listFormat } from '../../list-format/src/feature.ts';
import { feature as numberFormat } from '../../number-format/src/feature.ts';
import { DurationFormat } from './index.ts';
import { shouldPolyfill } from './should-polyfill.ts';
import { installToLocaleString } from './to-locale-string.ts';
import { terms } from './host/terms.ts';

export const feature: Feature = {
  prerequisites: [listFormat, numberFormat],
  members: { DurationFormat },
  helpers: {},
  shouldPolyfill,
  installMethods: installToLocaleString,
  terms,
};
