/** What all formats of one locale, calendar and numbering system share. */
import { createCache } from '../../core/src/cache.ts';
import { lookUp } from '../../core/src/locale-data.ts';
import { getDigits, type Digits } from '../../core/src/numbering-systems.ts';
import type { Dictionary } from '../../core/src/records.ts';
import { registry } from '../../core/src/registry.ts';
import type { ResolvedLocale } from '../../core/src/service.ts';
import { getCalendarData, type CalendarData } from './calendar-data.ts';
import type { Calendar } from './calendars/index.ts';
import type { Candidate } from './candidates.ts';
import { findAvailableCalendar } from './service.ts';

export interface Context {
  /** Equal for equal contexts. */
  readonly cacheKey: string;
  readonly data: CalendarData;
  readonly calendar: Calendar;
  readonly numberingSystem: string;
  readonly digits: Digits;
  /** Decoded when a skeleton is first matched. */
  candidates: readonly Candidate[] | undefined;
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
    candidates: undefined,
    intervals: undefined,
  };
}

export function getContext(resolved: ResolvedLocale): Context {
  return contexts.get(resolved.cacheKey) ?? contexts.set(resolved.cacheKey, createContext(resolved));
}

export function lookUpSymbol({ data, numberingSystem }: Context, name: 'decimal' | 'minusSign'): string {
  return lookUp(data.locale, 'locale', `${numberingSystem}.${name}`) ?? lookUp(data.locale, 'locale', name)!;
}
