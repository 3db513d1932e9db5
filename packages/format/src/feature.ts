import { feature as collator } from '../../collator/src/feature.ts';
import type { Feature } from '../../core/src/host/feature.ts';
import { feature as dateTimeFormat } from '../../date-time-format/src/feature.ts';
import { feature as numberFormat } from '../../number-format/src/feature.ts';
import { createFormat, escapeHtml, fmt, forLocale, format } from './index.ts';

/** It is no part of ECMA-402, so it puts nothing of its own on `Intl`. */
export const feature: Feature = {
  prerequisites: [numberFormat, dateTimeFormat, collator],
  members: {},
  helpers: { createFormat, escapeHtml, fmt, forLocale, format },
  shouldPolyfill: () => false,
  installMethods: undefined,
};
