/** Years of months of 29 or 30 days. */
import { append } from '../../../core/src/es5/lists.ts';
import { createDictionary } from '../../../core/src/es5/records.ts';

/**
 * The first day of each of `count` months, and the day after the last. Bit n of `longMonths` is set where
 * month n has 30 days rather than 29.
 */
export function listMonthStarts(newYear: number, longMonths: number, count: number): number[] {
  const starts = [newYear];
  for (let index = 0; index < count; index++) append(starts, starts[index] + 29 + ((longMonths >> index) & 1));
  return starts;
}

/** A power of two. */
const KEPT_YEARS = 128;

/** Keeps what `layOut` worked out, for a bounded number of years. */
export function keepYears<Year>(layOut: (year: number) => Year): (year: number) => Year {
  const kept = createDictionary<{ year: number; layout: Year }>();
  return (year) => {
    const place = year & (KEPT_YEARS - 1);
    let entry = kept[place];
    if (entry?.year !== year) entry = kept[place] = { year, layout: layOut(year) };
    return entry.layout;
  };
}
