/** https://tc39.es/ecma402/#relativetimeformat-objects */
import { defineMethod } from '../../core/src/es5/builtins.ts';
import { toNumber, toString } from '../../core/src/es5/conversions.ts';
import { createSlotStore, requireSlots } from '../../core/src/es5/slots.ts';
import { createServiceConstructor } from '../../core/src/host/service-constructor.ts';
import { defineSupportedLocalesOf } from '../../core/src/locales/resolve-locale.ts';
import { formatRelativeTime, formatRelativeTimeToParts } from './format.ts';
import { initializeRelativeTimeFormat, service, type RelativeTimeFormatSlots } from './initialize.ts';
import type * as types from './types.ts';

export type {
  RelativeTimeFormatConstructor,
  RelativeTimeFormatNumeric,
  RelativeTimeFormatOptions,
  RelativeTimeFormatPart,
  RelativeTimeFormatSingularUnit,
  RelativeTimeFormatStyle,
  RelativeTimeFormatUnit,
  ResolvedRelativeTimeFormatOptions,
} from './types.ts';

const store = createSlotStore<RelativeTimeFormatSlots>('Intl.RelativeTimeFormat');

export type RelativeTimeFormat = types.RelativeTimeFormat;

export const RelativeTimeFormat = createServiceConstructor({
  name: 'RelativeTimeFormat',
  length: 0,
  store,
  initialize: initializeRelativeTimeFormat,
  withoutNew: undefined,
}) as types.RelativeTimeFormatConstructor;

const { prototype } = RelativeTimeFormat;

defineSupportedLocalesOf(RelativeTimeFormat, service);

defineMethod(prototype, 'resolvedOptions', 0, function (): types.ResolvedRelativeTimeFormatOptions {
  const { locale, plan } = requireSlots(store, this, 'resolvedOptions');
  return { locale, style: plan.style, numeric: plan.numeric, numberingSystem: plan.numberingSystem };
});

defineMethod(prototype, 'format', 2, function (value: unknown, unit: unknown): string {
  return formatRelativeTime(requireSlots(store, this, 'format').plan, toNumber(value), toString(unit));
});

defineMethod(prototype, 'formatToParts', 2, function (value: unknown, unit: unknown): types.RelativeTimeFormatPart[] {
  return formatRelativeTimeToParts(requireSlots(store, this, 'formatToParts').plan, toNumber(value), toString(unit));
});
