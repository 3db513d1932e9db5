/** Intl.NumberFormat: https://tc39.es/ecma402/#numberformat-objects */
import { defineGetter, defineMethod } from '../../core/src/es5/builtins.ts';
import { CHAIN, unwrapSlots } from '../../core/src/es5/plain-calls.ts';
import { withoutUndefined } from '../../core/src/es5/records.ts';
import { createSlotStore, requireSlots } from '../../core/src/es5/slots.ts';
import { createServiceConstructor } from '../../core/src/host/service-constructor.ts';
import { defineSupportedLocalesOf } from '../../core/src/locales/resolve-locale.ts';
import { toIntlMathematicalValue, toRange } from '../../decimal/src/decimal.ts';
import { bindFormat } from './bound-format.ts';
import { formatNumericToParts } from './format.ts';
import { initializeNumberFormat, type NumberFormatSlots } from './initialize.ts';
import type { NumberFormatPart } from './parts.ts';
import { formatNumericRange, formatNumericRangeToParts, type NumberRangeFormatPart } from './range.ts';
import { numberFormatService } from './service.ts';
import type { NumberFormatConstructor, NumberFormatInstance, ResolvedNumberFormatOptions } from './types.ts';

export type { NumberFormatPart, NumberRangeFormatPart };
export type { NumberFormatConstructor, NumberFormatOptions, ResolvedNumberFormatOptions } from './types.ts';
export type NumberFormat = NumberFormatInstance;

const store = createSlotStore<NumberFormatSlots>('Intl.NumberFormat');

export const NumberFormat = createServiceConstructor({
  name: 'NumberFormat',
  length: 0,
  store,
  initialize: initializeNumberFormat,
  withoutNew: CHAIN,
}) as NumberFormatConstructor;

const { prototype } = NumberFormat;

defineSupportedLocalesOf(NumberFormat, numberFormatService);

defineMethod(prototype, 'resolvedOptions', 0, function (): ResolvedNumberFormatOptions {
  const { locale, plan } = unwrapSlots(store, prototype, this, 'resolvedOptions');
  const { settings } = plan;
  const { units, digits } = settings;
  return withoutUndefined({
    locale,
    numberingSystem: plan.symbols.numberingSystem,
    style: units.style,
    currency: units.currency,
    currencyDisplay: units.currencyDisplay,
    currencySign: units.currencySign,
    unit: units.unit,
    unitDisplay: units.unitDisplay,
    minimumIntegerDigits: digits.minimumIntegerDigits,
    minimumFractionDigits: digits.minimumFractionDigits,
    maximumFractionDigits: digits.maximumFractionDigits,
    minimumSignificantDigits: digits.minimumSignificantDigits,
    maximumSignificantDigits: digits.maximumSignificantDigits,
    useGrouping: settings.useGrouping,
    notation: settings.notation,
    compactDisplay: settings.compactDisplay,
    signDisplay: settings.signDisplay,
    roundingIncrement: digits.roundingIncrement,
    roundingMode: digits.roundingMode,
    roundingPriority: digits.roundingPriority,
    trailingZeroDisplay: digits.trailingZeroDisplay,
  });
});

defineGetter(prototype, 'format', function (): unknown {
  const slots = unwrapSlots(store, prototype, this, 'format');
  return (slots.boundFormat ??= bindFormat(slots.plan));
});

defineMethod(prototype, 'formatToParts', 1, function (value: unknown): NumberFormatPart[] {
  return formatNumericToParts(requireSlots(store, this, 'formatToParts').plan, toIntlMathematicalValue(value));
});

defineMethod(prototype, 'formatRange', 2, function (start: unknown, end: unknown): string {
  const { plan } = requireSlots(store, this, 'formatRange');
  const [x, y] = toRange(start, end);
  return formatNumericRange(plan, x, y);
});

defineMethod(prototype, 'formatRangeToParts', 2, function (start: unknown, end: unknown): NumberRangeFormatPart[] {
  const { plan } = requireSlots(store, this, 'formatRangeToParts');
  const [x, y] = toRange(start, end);
  return formatNumericRangeToParts(plan, x, y);
});
