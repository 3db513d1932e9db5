/** CLDR's own test data for dates and times. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DateTimeFormat, type DateTimeFormatOptions } from 'intl402/date-time-format';
import 'intl402/calendars/islamic-civil';
import 'intl402/calendars/japanese';
import 'intl402/date-time-format/locale-data/ar-SA';
import 'intl402/date-time-format/locale-data/en';
import 'intl402/date-time-format/locale-data/ja';
import 'intl402/date-time-format/locale-data/th';
import 'intl402/time-zones/all';
import { readJson } from '../../../scripts/lib/sources.ts';
import { describePattern, type Style } from '../src/settings.ts';
import { askNode26, NEEDS_NODE_26 } from './node26.ts';

interface CldrCase {
  locale: string;
  calendar: string;
  input: string;
  expected: string;
  dateLength?: Style;
  timeLength?: Style;
  dateTimeFormatType?: string;
  classicalSkeleton?: string;
  hourCycle?: string;
}

const CASES: CldrCase[] = readJson('cldr/3rdparty/cldr/common/testData/datetime/datetime.json');

/**
 * ECMA-402 has no zone by location, no zone without a date or time, and no choice of the pattern that joins a date
 * and a time. It reads Etc/GMT as UTC, which has other names.
 */
function isExpressible({ classicalSkeleton = '', dateTimeFormatType, timeLength, input }: CldrCase): boolean {
  const namesGmt = input.endsWith('[Etc/GMT]') && (timeLength === 'full' || /[zvO]/.test(classicalSkeleton));
  return !/V|^[zvO]+$/.test(classicalSkeleton) && dateTimeFormatType !== 'standard' && !namesGmt;
}

function toOptions({ classicalSkeleton, dateLength, timeLength, hourCycle }: CldrCase): DateTimeFormatOptions {
  if (classicalSkeleton === undefined) return { dateStyle: dateLength, timeStyle: timeLength };
  const components = describePattern(classicalSkeleton.replace('j', 'H'));
  // H12 asks for the locale's own 12-hour clock, which starts at 0 in Japanese.
  return { ...components, hour12: hourCycle === undefined ? undefined : hourCycle === 'H12' };
}

const RESULTS = CASES.filter(isExpressible).map((cldrCase) => {
  const { locale, calendar, input, expected } = cldrCase;
  const [instant, timeZone] = input.slice(0, -1).split('[');
  const time = Date.parse(instant);
  const options = { ...toOptions(cldrCase), calendar: calendar.replace('gregorian', 'gregory'), timeZone };
  const actual = new DateTimeFormat(locale, options).format(time);
  return { locale, options, time, actual, passes: actual === expected.replaceAll('\u202f', ' ') };
});

/** CLDR's expectations do not come from ICU, whose joining patterns and choice among formats differ in these. */
const DIFFERING = RESULTS.filter((result) => !result.passes);

test('the cases of datetime.json that ECMA-402 can express pass, but for a fixed number', () => {
  assert.deepEqual({ cases: RESULTS.length, differing: DIFFERING.length }, { cases: 216, differing: 28 });
});

test('where a case of datetime.json differs, the result is that of Node 26', NEEDS_NODE_26, () => {
  const answer = '({ locale, options, time }) => new Intl.DateTimeFormat(locale, options).format(time)';
  assert.deepEqual(
    DIFFERING.map((result) => result.actual),
    askNode26(answer, DIFFERING),
  );
});
