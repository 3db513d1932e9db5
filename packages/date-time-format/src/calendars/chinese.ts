/**
 * The Chinese and Korean calendars. Their published years come from a table. The others follow the mean
 * motions of the sun and the moon, with the constants that ICU4X, and so Temporal, uses for them.
 */
import { findLastAtMost } from '../../../core/src/es5/binary-search.ts';
import { append } from '../../../core/src/es5/lists.ts';
import { modulo, MONTH_KEYS, type DateConverter } from './date.ts';
import { DAYS_IN_400_YEARS, epochDaysOf, isoYearOf } from './gregorian.ts';
import { keepYears, listMonthStarts } from './lunar-years.ts';
import { decodeIntegers } from './table.ts';

const { floor } = Math;

interface ChineseYear {
  /** The first day of each month, and the day after the last. */
  readonly monthStarts: readonly number[];
  /** The index of the leap month, or 0. */
  readonly leapIndex: number;
}

const MS_PER_HOUR = 3600000;
const MS_PER_DAY = 24 * MS_PER_HOUR;
/** A twelfth of the mean Gregorian year. */
const SOLAR_TERM = (DAYS_IN_400_YEARS * MS_PER_DAY) / 4800;
const LUNATION = 2551442876;
/** The winter solstice of 1999, and the new moon after it. */
const SOLSTICE = 945848640000;
const NEW_MOON = 947182440000;
const BEIJING_MEAN_TIME = 27940000;

/** The year that starts in the ISO year `year`, at the meridian that is `offset` milliseconds from UTC. */
function layOutMeanYear(year: number, offset: number): ChineseYear {
  const dayOf = (time: number): number => floor((time + offset) / MS_PER_DAY);
  let term = SOLSTICE + (year - 2000) * 12 * SOLAR_TERM;
  let moon = NEW_MOON + LUNATION * floor(((dayOf(term) + 1) * MS_PER_DAY - 1 - offset - NEW_MOON) / LUNATION);
  const monthStarts: number[] = [];
  let leapIndex = 0;
  let hasLeapt = false;
  // The solstice is in the eleventh month of the year before. The first month without a major term is leap.
  for (let month = -2; month <= 12; moon += LUNATION) {
    if (!hasLeapt && dayOf(term) >= dayOf(moon + LUNATION)) {
      hasLeapt = true;
      leapIndex = monthStarts.length;
    } else {
      term += SOLAR_TERM;
      month++;
    }
    if (month > 0) append(monthStarts, dayOf(moon));
  }
  return { monthStarts, leapIndex };
}

/** A year outside the table. Before it, both calendars are reckoned for Beijing. */
function estimateChineseYear(year: number, hoursFromUtc: number): ChineseYear {
  return layOutMeanYear(year, year < 2000 ? BEIJING_MEAN_TIME : hoursFromUtc * MS_PER_HOUR);
}

/**
 * `table` lists the country's offset from UTC in hours and the first year, then for each year its long months
 * as bits, the index of its leap month, and the days from 1 January to its start.
 */
export function createChineseConverter(table: string): DateConverter {
  const integers = decodeIntegers(table);
  const [hoursFromUtc, firstYear] = integers;
  const layOut = keepYears((year): ChineseYear => {
    const position = 2 + 3 * (year - firstYear);
    if (position < 2 || position >= integers.length) return estimateChineseYear(year, hoursFromUtc);
    const leapIndex = integers[position + 1];
    const newYear = epochDaysOf(year, 1, 1) + integers[position + 2];
    return { monthStarts: listMonthStarts(newYear, integers[position], leapIndex ? 13 : 12), leapIndex };
  });

  return (epochDays) => {
    let relatedYear = isoYearOf(epochDays);
    let layout = layOut(relatedYear);
    if (epochDays < layout.monthStarts[0]) layout = layOut(--relatedYear);
    const { monthStarts, leapIndex } = layout;
    const index = findLastAtMost(monthStarts, epochDays);
    const month = leapIndex > 0 && index >= leapIndex ? index : index + 1;
    return {
      // The 45th cycle started in the year 4.
      era: Math.floor((relatedYear - 4) / 60) + 45,
      year: modulo(relatedYear - 4, 60) + 1,
      relatedYear,
      month,
      monthKey: MONTH_KEYS[month],
      isLeapMonth: leapIndex > 0 && index === leapIndex,
      day: epochDays - monthStarts[index] + 1,
    };
  };
}
