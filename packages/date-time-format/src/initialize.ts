/** https://tc39.es/ecma402/#sec-createdatetimeformat, as https://tc39.es/proposal-temporal/#sec-createdatetimeformat amends it. */
import { lookUp } from '../../core/src/data/locale-data.ts';
import { registry } from '../../core/src/data/registry.ts';
import { createCache } from '../../core/src/es5/cache.ts';
import { toString } from '../../core/src/es5/conversions.ts';
import { coerceOptionsToObject, getBooleanOption, getStringOption, NO_OPTIONS } from '../../core/src/es5/options.ts';
import { createDictionary } from '../../core/src/es5/records.ts';
import { canonicalizeLocaleList } from '../../core/src/locales/locale-list.ts';
import { getLocaleMatcher, getTypeOption, resolveLocale } from '../../core/src/locales/resolve-locale.ts';
import type { ResolvedLocale } from '../../core/src/locales/service.ts';
import { getContext } from './context.ts';
import type { Formatter } from './plan.ts';
import { dateTimeFormatService } from './service.ts';
import { HOUR_CYCLES, NO_SETTINGS, readSettings, type HourCycle, type Settings } from './settings.ts';
import { getDefaultTimeZone, reportMissingZone, resolveTimeZone, type TimeZone } from './time-zones/index.ts';

export interface DateTimeFormatSlots {
  readonly locale: string;
  readonly formatter: Formatter;
  readonly timeZone: TimeZone;
  boundFormat: ((date: unknown) => string) | undefined;
}

const formatters = createCache<Formatter>(128, registry);

function resolveHourCycle({ data, values }: ResolvedLocale, hour12: boolean | undefined): HourCycle {
  if (hour12 === false) return 'h23';
  return (values.hc ?? lookUp(data, 'locale', hour12 ? 'hc12' : 'hc')) as HourCycle;
}

function getFormatter(resolved: ResolvedLocale, hour12: boolean | undefined, settings: Settings): Formatter {
  const tagNamesHourCycle = resolved.values.hc !== null && resolved.locale.indexOf('-hc-') >= 0;
  let key = resolved.cacheKey;
  if (tagNamesHourCycle) key += '=';
  if (hour12 !== undefined) key += hour12 ? '+' : '-';
  if (settings.skeleton !== '') key += ` ${settings.skeleton}`;
  if (settings.dateStyle) key += `/${settings.dateStyle}`;
  if (settings.timeStyle) key += `:${settings.timeStyle}`;
  return (
    formatters.get(key) ??
    formatters.set(key, {
      context: getContext(resolved),
      hourCycle: resolveHourCycle(resolved, hour12),
      tagNamesHourCycle,
      settings,
      plans: createDictionary(),
    })
  );
}

function getTimeZone(option: unknown, ownTimeZone: string | undefined): TimeZone {
  if (option === undefined) return ownTimeZone === undefined ? getDefaultTimeZone() : resolveTimeZone(ownTimeZone);
  if (ownTimeZone === undefined) return resolveTimeZone(toString(option));
  throw new TypeError('A ZonedDateTime is shown in its own zone. Use withTimeZone() instead of the option timeZone');
}

/** An offset such as "GMT+2" is no name, and needs no data. */
export function showsZoneName({ skeleton, timeStyle }: Settings): boolean {
  // The zone is a skeleton's last field.
  const letter = skeleton.charAt(skeleton.length - 1);
  return letter === 'z' || letter === 'v' || timeStyle === 'long' || timeStyle === 'full';
}

/** `ownTimeZone` is that of a ZonedDateTime. */
export function createDateTimeFormat(
  locales: unknown,
  optionsArgument: unknown,
  required: 'date' | 'time' | 'any' = 'any',
  ownTimeZone?: string,
): DateTimeFormatSlots {
  const requestedLocales = canonicalizeLocaleList(locales);
  const options = coerceOptionsToObject(optionsArgument);
  const matcher = getLocaleMatcher(options);
  const calendar = getTypeOption(options.calendar, 'calendar');
  const numberingSystem = getTypeOption(options.numberingSystem, 'numberingSystem');
  const hour12 = getBooleanOption(options.hour12, undefined);
  const hourCycle = getStringOption(options.hourCycle, 'hourCycle', HOUR_CYCLES, undefined);
  const keyOptions = [calendar, hour12 === undefined ? hourCycle : null, numberingSystem];
  const resolved = resolveLocale(dateTimeFormatService, requestedLocales, matcher, keyOptions);
  const timeZone = getTimeZone(options.timeZone, ownTimeZone);
  const settings = options === NO_OPTIONS ? NO_SETTINGS : readSettings(options);
  if (required !== 'any' && (required === 'date' ? settings.timeStyle : settings.dateStyle)) {
    const unwanted = required === 'date' ? 'timeStyle' : 'dateStyle';
    throw new TypeError(`${unwanted} is not allowed where only a ${required} is formatted. Use ${required}Style`);
  }
  if (settings !== NO_SETTINGS && showsZoneName(settings)) reportMissingZone(timeZone);
  return {
    locale: resolved.locale,
    formatter: getFormatter(resolved, hour12, settings),
    timeZone,
    boundFormat: undefined,
  };
}
