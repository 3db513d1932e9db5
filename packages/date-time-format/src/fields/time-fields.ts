/** Writers for the fields of a time: https://unicode.org/reports/tr35/tr35-dates.html#Date_Field_Symbol_Table */
import { lookUp } from '../../../core/src/data/locale-data.ts';
import { registry } from '../../../core/src/data/registry.ts';
import { createCache } from '../../../core/src/es5/cache.ts';
import { map } from '../../../core/src/es5/lists.ts';
import { DAY_PERIODS, readNames } from '../data/names.ts';
import { findField } from '../patterns/pattern.ts';
import { zoneFormOf } from '../settings.ts';
import { UTC, type TimeZone } from '../time-zones/index.ts';
import { createZoneNamer, type ZoneNamer } from '../time-zones/names.ts';
import type { FieldRequest, Writer } from './field.ts';
import { offsetOf } from './local-time.ts';
import { listSmallNumbers, padNumber } from './numerals.ts';

/** The periods of "b", in the encoding of the locale's own: am, pm, and noon. */
const PERIODS_WITH_NOON = '0000000000001111111111112';

export function createHourWriter({ context, letter, width }: FieldRequest): Writer {
  const texts = listSmallNumbers(context.numberingSystem, width);
  const period = letter === 'h' || letter === 'K' ? 12 : 24;
  const first = letter === 'h' || letter === 'k' ? period : 0;
  return (time) => texts[time.hour % period || first];
}

export function createMinuteWriter({ context, width }: FieldRequest): Writer {
  const texts = listSmallNumbers(context.numberingSystem, width);
  return (time) => texts[time.minute];
}

export function createSecondWriter({ context, width }: FieldRequest): Writer {
  const texts = listSmallNumbers(context.numberingSystem, width);
  return (time) => texts[time.second];
}

export function createFractionWriter({ context: { digits }, width }: FieldRequest): Writer {
  const shown = Math.min(width, 3);
  const divisor = Math.pow(10, 3 - shown);
  const zeros = width > 3 ? padNumber(0, width - 3, digits) : '';
  return (time) => padNumber((time.millisecond / divisor) | 0, shown, digits) + zeros;
}

export function createAmPmWriter({ context, width }: FieldRequest): Writer {
  const names = readNames(context.data, 'a', width);
  return (time) => names[time.hour < 12 ? 0 : 1];
}

/** It is noon for as long as the pattern shows 12:00. A period without a name gives way to am or pm. */
export function createDayPeriodWriter({ context, letter, width, pattern }: FieldRequest): Writer {
  const list = readNames(context.data, 'a', width);
  const names = map(DAY_PERIODS, (_period, index) => (index < list.length ? list[index] : ''));
  const periods = letter === 'b' ? PERIODS_WITH_NOON : lookUp(context.data.locale, 'locale', 'periods')!;
  const byHour = map(periods.split(''), (period) => names[parseInt(period, 36)]);
  const showsMinute = findField(pattern, 'm') !== '';
  const showsSecond = findField(pattern, 's') !== '';
  return ({ hour, minute, second }) => {
    const isNoon = hour === 12 && !(showsMinute && minute > 0) && !(showsSecond && second > 0);
    return (isNoon && byHour[24]) || byHour[hour] || names[hour < 12 ? 0 : 1];
  };
}

const namers = createCache<ZoneNamer>(256, registry);

/** A layout serves every zone, so it finds the zone's namer when the zone differs from the last one. */
export function createZoneWriter({ context, letter, width }: FieldRequest): Writer {
  const style = zoneFormOf(letter, width);
  let lastZone: TimeZone = UTC;
  let namer: ZoneNamer | undefined;
  return (time) => {
    const { zone } = time;
    if (zone !== lastZone || namer === undefined) {
      const key = `${context.cacheKey} ${style} ${zone.cacheKey}`;
      namer = namers.get(key) ?? namers.set(key, createZoneNamer(context.data.locale, zone, style, context.digits));
      lastZone = zone;
    }
    return namer(time.epochMs, offsetOf(time));
  };
}
