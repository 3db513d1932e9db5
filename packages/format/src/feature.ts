import { feature as collator } from '../../collator/src/feature.ts';
import type { Feature } from '../../core/src/host/feature.ts';
import { feature as dateTimeFormat } from '../../date-time-format/src/feature.ts';
import { feature as durationFormat } from '../../duration-format/src/feature.ts';
import { feature as listFormat } from '../../list-format/src/feature.ts';
import { feature as numberFormat } from '../../number-format/src/feature.ts';
import { feature as relativeTimeFormat } from '../../relative-time-format/src/feature.ts';
import { createFormat, escapeHtml, fmt, forLocale, format, raw } from './index.ts';

/** It is no part of ECMA-402, so it puts nothing of its own on `Intl`. */
export const feature: Feature = {
  prerequisites: [numberFormat, dateTimeFormat, collator, listFormat, relativeTimeFormat, durationFormat],
  members: {},
  helpers: { createFormat, escapeHtml, fmt, forLocale, format, raw },
  shouldPolyfill: () => false,
  installMethods: undefined,
};
