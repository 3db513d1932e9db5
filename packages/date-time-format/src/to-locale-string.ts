/** The `toLocale*` methods of Date and Temporal: https://tc39.es/ecma402/#sup-properties-of-the-date-prototype-object */
import type { defineMethod } from '../../core/src/es5/builtins.ts';
import type { Options } from '../../core/src/es5/options.ts';
import { createDictionary } from '../../core/src/es5/records.ts';
import { changeOptions } from '../../core/src/host/host-options.ts';
import { askHost, loanOf, withLoans } from '../../core/src/host/loan.ts';
import type { Terms } from '../../core/src/host/terms.ts';
import { writeLayout } from './fields/layout.ts';
import { borrow, terms } from './host/terms.ts';
import { createDateTimeFormat, type DateTimeFormatSlots } from './initialize.ts';
import { findField } from './patterns/pattern.ts';
import { ANY_LETTERS, DATE_LETTERS, getPlan, TIME_LETTERS, type Purpose } from './plan.ts';
import { describePattern, type Settings } from './settings.ts';
import { getHostTypes, type HostType } from './values/temporal.ts';
import { formatTimeValue, handleTemporalValue } from './values/values.ts';

type Define = typeof defineMethod;

const { getTime } = Date.prototype;

/** The options with which a constructor shows what the method shows. */
function addDefaults(options: Options, settings: Settings, { required, defaults }: Purpose): Options {
  if (settings.dateStyle || settings.timeStyle || findField(settings.skeleton, required)) return options;
  const components = describePattern(defaults) as Options;
  const added = createDictionary<unknown>();
  for (const name of Object.keys(components)) {
    if (components[name]) added[name] = components[name];
  }
  if (findField(defaults, 'j')) added.hour = 'numeric';
  return changeOptions(options, added);
}

function installOnDate(
  define: Define,
  name: string,
  shows: 'date' | 'time' | 'any',
  required: string,
  defaults: string,
): void {
  const purpose: Purpose = { name, required, defaults, relevant: '' };
  const termsOfMethod: Terms<DateTimeFormatSlots> = {
    keyOf: terms.keyOf,
    borrow: (Host, locale, options, own) =>
      borrow(Host, locale, addDefaults(options, own.formatter.settings, purpose), own),
  };
  const initialize = withLoans('DateTimeFormat', termsOfMethod, (locales, options) =>
    createDateTimeFormat(locales, options, shows),
  );
  define(Date.prototype, name, 0, function (locales: unknown, options: unknown): string {
    const time = getTime.call(this as Date);
    if (time !== time) return 'Invalid Date';
    const slots = initialize(locales, options);
    const loan = loanOf(slots);
    const lent = loan && askHost(loan, 'format', time, undefined);
    return (lent as string | undefined) ?? formatTimeValue(getPlan(slots.formatter, purpose)!, slots.timeZone, time);
  });
}

/** The host's own method serves in place of its constructor, which takes no ZonedDateTime. */
function installOnTemporal(define: Define, { type, prototype, read }: HostType): void {
  const hostMethod = prototype.toLocaleString as (locale: unknown, options: unknown) => string;
  const termsOfMethod: Terms<DateTimeFormatSlots> = {
    keyOf: terms.keyOf,
    borrow: (Host, locale, options) => ({
      format: (value: unknown) => hostMethod.call(value, locale, options),
      resolvedOptions: () => new Host(locale, options).resolvedOptions(),
    }),
  };
  const initialize = withLoans('DateTimeFormat', termsOfMethod, (locales, options, ownTimeZone) =>
    createDateTimeFormat(locales, options, type.shows, ownTimeZone),
  );
  define(prototype, 'toLocaleString', 0, function (locales: unknown, options: unknown): string {
    const value = read(this);
    const slots = initialize(locales, options, value.timeZone);
    const loan = loanOf(slots);
    const lent = loan && askHost(loan, 'format', this, undefined);
    if (typeof lent === 'string') return lent;
    const { plan, time } = handleTemporalValue(slots, value);
    return writeLayout(plan.layout, time);
  });
}

export function installToLocaleString(define: Define): void {
  installOnDate(define, 'toLocaleString', 'any', ANY_LETTERS, 'yMdjms');
  installOnDate(define, 'toLocaleDateString', 'date', DATE_LETTERS, 'yMd');
  installOnDate(define, 'toLocaleTimeString', 'time', TIME_LETTERS, 'jms');
  for (const hostType of getHostTypes()) installOnTemporal(define, hostType);
}
