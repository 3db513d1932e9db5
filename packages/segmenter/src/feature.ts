import { obtainSlice } from '../../core/src/data/available.ts';
import type { Feature } from '../../core/src/host/feature.ts';
import { Segmenter } from './index.ts';
import { shouldPolyfill } from './should-polyfill.ts';
import { reportMissingData } from '../../core/src/data/missing-data.ts';
import type { SegmenterSlots } from './initialize.ts';

export const feature: Feature = {
  prerequisites: [],
  members: { Segmenter },
  helpers: {},
  shouldPolyfill,
  installMethods: undefined,
  terms: {
    // Any text may hold words that need a list, so the host finds them unless the locale's own list is loaded.
    findGaps({ locale, granularity }: SegmenterSlots) {
      if (granularity === 'word' && !obtainSlice('dictionaries', locale.split('-')[0])) {
        reportMissingData('dictionary', '', 'Segmenter');
      }
    },
  },
};
