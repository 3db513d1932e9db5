/** Intl.Segmenter: https://tc39.es/ecma402/#segmenter-objects */
import { defineMethod } from '../../core/src/es5/builtins.ts';
import { toString } from '../../core/src/es5/conversions.ts';
import { createSlotStore, requireSlots } from '../../core/src/es5/slots.ts';
import { createServiceConstructor } from '../../core/src/host/service-constructor.ts';
import { defineSupportedLocalesOf } from '../../core/src/locales/resolve-locale.ts';
import { initializeSegmenter, service, type SegmenterSlots } from './initialize.ts';
import { createSegmentsObject } from './segments.ts';
import type * as types from './types.ts';

export type {
  Granularity,
  ResolvedSegmenterOptions,
  SegmentData,
  SegmenterConstructor,
  SegmenterOptions,
  Segments,
} from './types.ts';

const store = createSlotStore<SegmenterSlots>('Intl.Segmenter');

/** https://tc39.es/ecma402/#sec-intl.segmenter.prototype.resolvedoptions */
function resolvedOptions(this: unknown): types.ResolvedSegmenterOptions {
  const { locale, granularity } = requireSlots(store, this, 'resolvedOptions');
  return { locale, granularity };
}

/** https://tc39.es/ecma402/#sec-intl.segmenter.prototype.segment */
function segment(this: unknown, text: unknown): types.Segments {
  return createSegmentsObject(requireSlots(store, this, 'segment'), toString(text));
}

export type Segmenter = types.Segmenter;
export const Segmenter = createServiceConstructor({
  name: 'Segmenter',
  length: 0,
  store,
  initialize: initializeSegmenter,
  withoutNew: undefined,
}) as types.SegmenterConstructor;

defineSupportedLocalesOf(Segmenter, service);
defineMethod(Segmenter.prototype, 'resolvedOptions', 0, resolvedOptions);
defineMethod(Segmenter.prototype, 'segment', 1, segment);
