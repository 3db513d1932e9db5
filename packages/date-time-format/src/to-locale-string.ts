/** The `toLocale*` methods of Date and Temporal: https://tc39.es/ecma402/#sup-properties-of-the-date-prototype-object */
import { defineMethod } from '../../core/src/es5/builtins.ts';
import { writeLayout } from './fields/layout.ts';
import { createDateTimeFormat } from './initialize.ts';
import { ANY_LETTERS, DATE_LETTERS, getPlan, TIME_LETTERS, type Purpose } from './plan.ts';
import { getHostTypes, type HostType } from './values/temporal.ts';
import { formatTimeValue, handleTemporalValue } from './values/values.ts';

const { getTime } = Date.prototype;

function installOnDate(name: string, shows: 'date' | 'time' | 'any', required: string, defaults: string): void {
  const purpose: Purpose = { name, required, defaults, relevant: '' };
  defineMethod(Date.prototype, name, 0, function (locales: unknown, options: unknown): string {
    const time = getTime.call(this as Date);
    if (time !== time) return 'Invalid Date';
    const { formatter, timeZone } = createDateTimeFormat(locales, options, shows);
    return formatTimeValue(getPlan(formatter, purpose)!, timeZone, time);
  });
}

function installOnTemporal({ type, prototype, read }: HostType): void {
  defineMethod(prototype, 'toLocaleString', 0, function (locales: unknown, options: unknown): string {
    const value = read(this);
    const { plan, time } = handleTemporalValue(
      createDateTimeFormat(locales, options, type.shows, value.timeZone),
      value,
    );
    return writeLayout(plan.layout, time);
  });
}

export function installToLocaleString(): void {
  installOnDate('toLocaleString', 'any', ANY_LETTERS, 'yMdjms');
  installOnDate('toLocaleDateString', 'date', DATE_LETTERS, 'yMd');
  installOnDate('toLocaleTimeString', 'time', TIME_LETTERS, 'jms');
  for (const hostType of getHostTypes()) installOnTemporal(hostType);
}
