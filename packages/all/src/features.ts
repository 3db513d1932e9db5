/** All of ECMA-402. */
import { feature as collator } from '../../collator/src/feature.ts';
import type { Feature } from '../../core/src/host/feature.ts';
import { feature as dateTimeFormat } from '../../date-time-format/src/feature.ts';
import { feature as displayNames } from '../../display-names/src/feature.ts';
import { feature as durationFormat } from '../../duration-format/src/feature.ts';
import { feature as listFormat } from '../../list-format/src/feature.ts';
import { feature as locale } from '../../locale/src/feature.ts';
import { feature as numberFormat } from '../../number-format/src/feature.ts';
import { feature as pluralRules } from '../../plural-rules/src/feature.ts';
import { feature as relativeTimeFormat } from '../../relative-time-format/src/feature.ts';
import { feature as segmenter } from '../../segmenter/src/feature.ts';
import { feature as supportedValuesOf } from '../../supported-values-of/src/feature.ts';

export const features: readonly Feature[] = [
  collator,
  dateTimeFormat,
  displayNames,
  durationFormat,
  listFormat,
  locale,
  numberFormat,
  pluralRules,
  relativeTimeFormat,
  segmenter,
  supportedValuesOf,
];
