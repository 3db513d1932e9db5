/** The Coptic and Ethiopic calendars: twelve months of 30 days, and one of five or six. */
import { createDate, type CalendarDate } from './date.ts';
import { isoYearOf } from './gregorian.ts';

const { floor } = Math;

/** The first day of each era's year 1. */
const ANNO_MARTYRUM = -615558;
const AMETE_MIHRET = -716367;
const AMETE_ALEM = AMETE_MIHRET - 5500 * 365.25;

function toDateInEra(epochDays: number, era: number, eraStart: number): CalendarDate {
  const year = floor((4 * (epochDays - eraStart) + 1463) / 1461);
  const newYear = eraStart + 365 * (year - 1) + floor(year / 4);
  const dayOfYear = epochDays - newYear;
  return createDate(era, year, isoYearOf(newYear), floor(dayOfYear / 30) + 1, (dayOfYear % 30) + 1);
}

export function toCopticDate(epochDays: number): CalendarDate {
  return toDateInEra(epochDays, 1, ANNO_MARTYRUM);
}

export function toAmeteAlemDate(epochDays: number): CalendarDate {
  return toDateInEra(epochDays, 0, AMETE_ALEM);
}

export function toEthiopicDate(epochDays: number): CalendarDate {
  return epochDays < AMETE_MIHRET ? toAmeteAlemDate(epochDays) : toDateInEra(epochDays, 1, AMETE_MIHRET);
}
