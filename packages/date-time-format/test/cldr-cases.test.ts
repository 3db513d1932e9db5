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

/** ECMA-402 has no zone by location, and always joins a date and a time with the "at" pattern. */
function isExpressible({ classicalSkeleton, dateTimeFormatType }: CldrCase): boolean {
  return !classicalSkeleton?.includes('V') && dateTimeFormatType !== 'standard';
}

function toOptions({ classicalSkeleton, dateLength, timeLength, hourCycle }: CldrCase): DateTimeFormatOptions {
  if (classicalSkeleton === undefined) return { dateStyle: dateLength, timeStyle: timeLength };
  const components = describePattern(classicalSkeleton.replace('j', 'H'));
  return { ...components, hourCycle: hourCycle?.toLowerCase() as DateTimeFormatOptions['hourCycle'] };
}

test('the cases of datetime.json that ECMA-402 can express', () => {
  const cases = CASES.filter(isExpressible);
  const failures = cases.flatMap((cldrCase) => {
    const [time, timeZone] = cldrCase.input.slice(0, -1).split('[');
    const options = { ...toOptions(cldrCase), calendar: cldrCase.calendar.replace('gregorian', 'gregory'), timeZone };
    const actual = new DateTimeFormat(cldrCase.locale, options).format(Date.parse(time));
    return actual === cldrCase.expected.replaceAll('\u202f', ' ') ? [] : [{ ...cldrCase, actual }];
  });
  assert.deepEqual(failures, []);
  assert.ok(cases.length > 200, `only ${cases.length} cases ran`);
});
