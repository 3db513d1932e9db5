/** What all formats of one locale, calendar and numbering system share. */
import { lookUp } from '../../core/src/data/locale-data.ts';
import { registry } from '../../core/src/data/registry.ts';
import { createCache } from '../../core/src/es5/cache.ts';
import type { Dictionary } from '../../core/src/es5/records.ts';
import { getDigits, type Digits } from '../../core/src/locales/numbering-systems.ts';
import type { ResolvedLocale } from '../../core/src/locales/service.ts';
import type { Calendar } from './calendars/index.ts';
import { getCalendarData, type CalendarData } from './data/calendar-data.ts';
import { findAvailableCalendar } from './service.ts';

export interface Context {
  /** Equal for equal contexts. */
  readonly cacheKey: string;
  readonly data: CalendarData;
  readonly calendar: Calendar;
  readonly numberingSystem: string;
  readonly digits: Digits;
  /** Decoded when a range is first formatted. */
  intervals: Dictionary<string> | undefined;
}

const contexts = createCache<Context>(32, registry);

function createContext({ cacheKey, data, values }: ResolvedLocale): Context {
  const calendar = findAvailableCalendar(values.ca!)!;
  return {
    cacheKey,
    data: getCalendarData(data, calendar.id),
    calendar,
    numberingSystem: values.nu!,
    digits: getDigits(values.nu!),
    intervals: undefined,
  };
}

export function getContext(resolved: ResolvedLocale): Context {
  return contexts.get(resolved.cacheKey) ?? contexts.set(resolved.cacheKey, createContext(resolved));
}

export function lookUpSymbol({ data, numberingSystem }: Context, name: 'decimal' | 'minusSign'): string {
  return lookUp(data.locale, 'locale', `${numberingSystem}.${name}`) ?? lookUp(data.locale, 'locale', name)!;
}
