/** https://tc39.es/ecma402/#table-locale-weekday-string-value */
import { isDigits } from '../../core/src/es5/ascii.ts';
import { indexOf } from '../../core/src/es5/lists.ts';

const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

export function weekdayToUValue(weekday: string): string {
  return isDigits(weekday, 1, 1) && weekday <= '7' ? WEEKDAYS[(Number(weekday) + 6) % 7] : weekday;
}

/** Monday is 1. */
export function weekdayUValueToNumber(value: string | undefined): number | undefined {
  return indexOf(WEEKDAYS, value) + 1 || undefined;
}
