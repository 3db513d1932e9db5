/** The table `locale`: what a locale prefers, whatever the calendar. */
import { DAY_PERIODS } from '../../../packages/date-time-format/src/data/names.ts';
import { maximize, truncate } from '../../lib/locales.ts';
import { entriesOf, readMain, readSupplemental, type Json } from '../../lib/sources.ts';
import type { Table } from '../../lib/tables.ts';
import { extractFormats } from '../number-format/formats.ts';

const { calendarPreferenceData } = readSupplemental('calendarPreferenceData');
const { timeData } = readSupplemental('timeData');
const { dayPeriodRuleSet } = readSupplemental('dayPeriods');
const { firstDay, minDays } = readSupplemental('weekData').weekData;

const HOUR_CYCLES: Table = { K: 'h11', h: 'h12', H: 'h23', k: 'h24' };
const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];

export function defaultCalendarOf(locale: string): string {
  const [type] = calendarPreferenceData[maximize(locale).region!] ?? calendarPreferenceData['001'];
  return type === 'gregorian' ? 'gregory' : type;
}

function extractHourCycles(locale: string): Table {
  const { language, region } = maximize(locale);
  const hours = (locale !== 'und' && (timeData[`${language}-${region}`] ?? timeData[region!])) || timeData['001'];
  return { hc: HOUR_CYCLES[hours._preferred], hc12: HOUR_CYCLES[/[Kh]/.exec(hours._allowed)?.[0] ?? 'h'] };
}

function findDayPeriodRules(locale: string): Json {
  return dayPeriodRuleSet[locale] ?? (locale === 'und' ? {} : findDayPeriodRules(truncate(locale)));
}

/** The index in `DAY_PERIODS` of each hour's period, and then of the period at noon exactly, in base 36. */
function encodeDayPeriods(locale: string): string {
  const rules = findDayPeriodRules(locale);
  const spans = entriesOf(rules).filter(([, rule]) => rule._from);
  const periods = Array.from({ length: 24 }, (_, hour) => {
    const covers = ([, rule]: [string, Json]): boolean => {
      const [from, before] = [parseInt(rule._from), parseInt(rule._before)];
      return from < before ? from <= hour && hour < before : from <= hour || hour < before;
    };
    return spans.find(covers)?.[0] ?? (hour < 12 ? 'am' : 'pm');
  });
  return [...periods, rules.noon ? 'noon' : periods[12]].map((name) => DAY_PERIODS.indexOf(name).toString(36)).join('');
}

function extractNumbers(locale: string): Table {
  const { numbers } = readMain('numbers', locale, 'numbers');
  const symbols = Object.entries(extractFormats(locale, numbers)).filter(
    ([key]) => /(^|\.)(decimal|minusSign)$/.test(key) && !key.includes('currency'),
  );
  return { nu: numbers.defaultNumberingSystem, ...Object.fromEntries(symbols) };
}

function encodeWeek(locale: string): string {
  const region = maximize(locale).region!;
  return `${WEEKDAYS.indexOf(firstDay[region] ?? firstDay['001'])}${minDays[region] ?? minDays['001']}`;
}

export function extractPreferences(locale: string): Table {
  return {
    ca: defaultCalendarOf(locale),
    periods: encodeDayPeriods(locale),
    week: encodeWeek(locale),
    ...extractHourCycles(locale),
    ...extractNumbers(locale),
  };
}
