/** https://tc39.es/ecma402/#durationformat-objects */
import { defineMethod } from '../../core/src/es5/builtins.ts';
import { createSlotStore, requireSlots } from '../../core/src/es5/slots.ts';
import { createServiceConstructor } from '../../core/src/host/service-constructor.ts';
import { defineSupportedLocalesOf } from '../../core/src/locales/resolve-locale.ts';
import { toDurationRecord } from './duration-record.ts';
import { formatDuration, formatDurationToParts } from './format.ts';
import { initializeDurationFormat, service, type DurationFormatSlots } from './initialize.ts';
import { describeSettings } from './resolved-options.ts';
import type * as types from './types.ts';

export type {
  DurationFormatConstructor,
  DurationFormatDisplay,
  DurationFormatOptions,
  DurationFormatPart,
  DurationFormatStyle,
  DurationFormatUnit,
  DurationLike,
  ResolvedDurationFormatOptions,
} from './types.ts';

const store = createSlotStore<DurationFormatSlots>('Intl.DurationFormat');

export type DurationFormat = types.DurationFormat;

export const DurationFormat = createServiceConstructor({
  name: 'DurationFormat',
  length: 0,
  store,
  initialize: initializeDurationFormat,
  withoutNew: undefined,
}) as types.DurationFormatConstructor;

defineSupportedLocalesOf(DurationFormat, service);

defineMethod(DurationFormat.prototype, 'resolvedOptions', 0, function (): object {
  const { locale, plan } = requireSlots(store, this, 'resolvedOptions');
  return describeSettings(locale, plan.numberingSystem, plan.settings);
});

defineMethod(DurationFormat.prototype, 'format', 1, function (duration: unknown): string {
  return formatDuration(requireSlots(store, this, 'format').plan, toDurationRecord(duration));
});

defineMethod(DurationFormat.prototype, 'formatToParts', 1, function (duration: unknown): types.DurationFormatPart[] {
  return formatDurationToParts(requireSlots(store, this, 'formatToParts').plan, toDurationRecord(duration));
});
