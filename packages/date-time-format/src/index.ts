/** Intl.DateTimeFormat: https://tc39.es/ecma402/#datetimeformat-objects */
import { createFunction, defineGetter, defineMethod } from '../../core/src/es5/builtins.ts';
import { CHAIN, unwrapSlots } from '../../core/src/es5/plain-calls.ts';
import { withoutUndefined } from '../../core/src/es5/records.ts';
import { createSlotStore, requireSlots } from '../../core/src/es5/slots.ts';
import { createServiceConstructor } from '../../core/src/host/service-constructor.ts';
import { defineSupportedLocalesOf } from '../../core/src/locales/resolve-locale.ts';
import { writeLayout, writeLayoutToParts } from './fields/layout.ts';
import { createDateTimeFormat, type DateTimeFormatSlots } from './initialize.ts';
import { getPlan } from './plan.ts';
import { formatDateTimeRange, formatDateTimeRangeToParts } from './ranges/range.ts';
import { dateTimeFormatService } from './service.ts';
import { describePattern } from './settings.ts';
import { toResolvedName } from './time-zones/link-names.ts';
import type {
  DateTimeFormatConstructor,
  DateTimeFormatInstance,
  DateTimeFormatPart,
  DateTimeRangeFormatPart,
  ResolvedDateTimeFormatOptions,
} from './types.ts';
import {
  formatTimeValue,
  handleDateTimeValue,
  handleRange,
  TIME_VALUE,
  toDateTimeFormattable,
} from './values/values.ts';

export { setDefaultTimeZone } from './time-zones/index.ts';
export type { DateTimeFormatConstructor, DateTimeFormatPart, DateTimeRangeFormatPart, ResolvedDateTimeFormatOptions };
export type { DateTimeFormatOptions } from './types.ts';
export type DateTimeFormat = DateTimeFormatInstance;

const store = createSlotStore<DateTimeFormatSlots>('Intl.DateTimeFormat');

export const DateTimeFormat = createServiceConstructor({
  name: 'DateTimeFormat',
  length: 0,
  store,
  initialize: createDateTimeFormat,
  withoutNew: CHAIN,
}) as DateTimeFormatConstructor;

const { prototype } = DateTimeFormat;

defineSupportedLocalesOf(DateTimeFormat, dateTimeFormatService);

defineMethod(prototype, 'resolvedOptions', 0, function (): ResolvedDateTimeFormatOptions {
  const { locale, formatter, timeZone } = unwrapSlots(store, prototype, this, 'resolvedOptions');
  const { context, hourCycle } = formatter;
  const { dateStyle, timeStyle } = formatter.settings;
  const components = describePattern(dateStyle || timeStyle ? '' : getPlan(formatter, TIME_VALUE)!.pattern);
  const showsHour = components.hour !== undefined || timeStyle !== undefined;
  return withoutUndefined({
    locale,
    calendar: context.calendar.id,
    numberingSystem: context.numberingSystem,
    timeZone: toResolvedName(timeZone),
    hourCycle: showsHour ? hourCycle : undefined,
    hour12: showsHour ? hourCycle === 'h11' || hourCycle === 'h12' : undefined,
    weekday: components.weekday,
    era: components.era,
    year: components.year,
    month: components.month,
    day: components.day,
    dayPeriod: components.dayPeriod,
    hour: components.hour,
    minute: components.minute,
    second: components.second,
    fractionalSecondDigits: components.fractionalSecondDigits,
    timeZoneName: components.timeZoneName,
    dateStyle,
    timeStyle,
  });
});

/** https://tc39.es/ecma402/#sec-datetime-format-functions */
function bindFormat(slots: DateTimeFormatSlots): (date: unknown) => string {
  const timeValuePlan = getPlan(slots.formatter, TIME_VALUE)!;
  return createFunction('', 1, (date: unknown) => {
    const value = toDateTimeFormattable(date);
    if (typeof value === 'number') return formatTimeValue(timeValuePlan, slots.timeZone, value);
    const { plan, time } = handleDateTimeValue(slots, value);
    return writeLayout(plan.layout, time);
  });
}

defineGetter(prototype, 'format', function (): unknown {
  const slots = unwrapSlots(store, prototype, this, 'format');
  return (slots.boundFormat ??= bindFormat(slots));
});

defineMethod(prototype, 'formatToParts', 1, function (date: unknown): DateTimeFormatPart[] {
  const { plan, time } = handleDateTimeValue(requireSlots(store, this, 'formatToParts'), toDateTimeFormattable(date));
  return writeLayoutToParts(plan.layout, time);
});

defineMethod(prototype, 'formatRange', 2, function (start: unknown, end: unknown): string {
  const [x, y] = handleRange(requireSlots(store, this, 'formatRange'), start, end);
  return formatDateTimeRange(x.plan, x.time, y.time);
});

defineMethod(prototype, 'formatRangeToParts', 2, function (start: unknown, end: unknown): DateTimeRangeFormatPart[] {
  const [x, y] = handleRange(requireSlots(store, this, 'formatRangeToParts'), start, end);
  return formatDateTimeRangeToParts(x.plan, x.time, y.time);
});
