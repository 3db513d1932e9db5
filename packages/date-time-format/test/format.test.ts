import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DateTimeFormat, type DateTimeFormatOptions } from '../src/index.ts';
import './load-all.ts';

const TIME = Date.UTC(2024, 2, 5, 15, 4, 5, 678);
const HOUR = 3_600_000;
const DAY = 24 * HOUR;

type Row = [string, DateTimeFormatOptions, string, number?];

function inUtc(locale: string, options: DateTimeFormatOptions): DateTimeFormat {
  return new DateTimeFormat(locale, { timeZone: 'UTC', ...options });
}

function checkDates(rows: Row[]): void {
  for (const [locale, options, expected, time = TIME] of rows)
    assert.equal(inUtc(locale, options).format(time), expected);
}

test('components find the closest pattern, in the widths asked for', () => {
  checkDates([
    ['en', {}, '3/5/2024'],
    ['en', { year: '2-digit', month: '2-digit', day: '2-digit' }, '03/05/24'],
    ['en-AU', { weekday: 'short', month: 'long', day: 'numeric' }, 'Tue 5 March'],
    ['ru', { month: 'long' }, 'март'],
    ['ru', { month: 'long', day: 'numeric' }, '5 марта'],
    ['ja', { year: 'numeric', month: 'long' }, '2024年3月'],
    ['en', { year: 'numeric', day: 'numeric' }, '2024 (day: 5)'],
    ['en', { month: 'long', day: 'numeric', hour: 'numeric' }, 'March 5 at 3 PM'],
    ['de', { minute: '2-digit', fractionalSecondDigits: 2 }, '04:05,67'],
    ['en', { hour: 'numeric', dayPeriod: 'long' }, '12 noon', 12 * HOUR + 1000],
    ['en', { hour: 'numeric', minute: 'numeric', dayPeriod: 'long' }, '12:01 in the afternoon', 12 * HOUR + 60_000],
  ]);
});

test('of two patterns that are as close, the one that the calendar lists itself wins', () => {
  checkDates([['ti', { calendar: 'islamic-civil', month: '2-digit', day: 'numeric' }, '08/24']]);
});

test('the hour cycle comes from the options, the tag or the locale', () => {
  checkDates([
    ['en', { timeStyle: 'short' }, '12:00 AM', 0],
    ['en', { timeStyle: 'short', hour12: false }, '00:00', 0],
    ['en', { timeStyle: 'short', hourCycle: 'h24' }, '24:00', 0],
    ['ja', { timeStyle: 'short', hour12: true }, '午前0:00', 0],
    ['de', { timeStyle: 'short', hourCycle: 'h12' }, '03:04 PM'],
    ['de-u-hc-h12', { timeStyle: 'short' }, '3:04 PM'],
    ['ko-u-hc-h23', { timeStyle: 'medium' }, '15:04:05'],
    ['oc-u-hc-h23', { timeStyle: 'short' }, '15h04'],
  ]);
});

test('calendars bring their names, patterns and numerals', () => {
  checkDates([
    ['th', {}, '5/3/2567'],
    ['he', { calendar: 'hebrew', dateStyle: 'long' }, 'כ״ה באדר א׳ תשפ״ד'],
    ['en', { calendar: 'hebrew', month: 'long' }, 'Adar II', TIME + 20 * DAY],
    ['zh', { calendar: 'chinese', dateStyle: 'long' }, '2024甲辰年正月廿五'],
    ['zh', { calendar: 'chinese', month: 'long' }, '闰二月', Date.UTC(2023, 3, 1)],
    ['en', { calendar: 'dangi', era: 'short', day: 'numeric' }, '78 (day: 25)'],
    ['ja', { calendar: 'japanese', year: 'numeric' }, '令和元年', Date.UTC(2019, 9)],
    ['ja', { calendar: 'japanese' }, 'R1/10/1', Date.UTC(2019, 9)],
    ['haw', { dateStyle: 'short' }, '5/iii/24'],
    ['ca', { calendar: 'persian', dateStyle: 'long', timeStyle: 'short' }, '15 Esfand del 1402 AP, a les 15:04'],
    ['sv', { calendar: 'persian', year: 'numeric' }, '−1821 AP', -1e14],
  ]);
});

test('a range repeats only what differs', () => {
  const date = { year: 'numeric', month: 'long', day: 'numeric' } as const;
  const rows: Row[] = [
    ['en', date, 'March 5, 2024', HOUR],
    ['en', date, 'March 5 – 6, 2024', DAY],
    ['en', date, 'March 5 – April 4, 2024', 30 * DAY],
    ['en', { day: 'numeric' }, '3/5/2024 – 3/5/2025', 365 * DAY],
    ['en', { timeStyle: 'short' }, '3:04 – 4:04 PM', HOUR],
    ['en', { timeStyle: 'short' }, '3/5/2024, 3:04 PM – 3/6/2024, 3:04 PM', DAY],
    ['en', { dateStyle: 'medium', timeStyle: 'medium' }, 'Mar 5, 2024, 3:04:05 PM – 4:04:05 PM', HOUR],
    ['es-AR', { timeStyle: 'medium', hour12: false }, '15:04:05 a el 16:04:05', HOUR],
    ['en', {}, '3/5/2024 – 3/4/2024', -DAY],
  ];
  for (const [locale, options, expected, span] of rows) {
    assert.equal(
      inUtc(locale, options)
        .formatRange(TIME, TIME + span!)
        .replaceAll('\u2009', ' '),
      expected,
    );
  }
});

test("a range over two day periods takes the nearer locale's pattern", () => {
  const format = (locale: string) =>
    inUtc(locale, { calendar: 'roc', hour: 'numeric' }).formatRange(5 * HOUR, 14 * HOUR);
  assert.deepEqual(['zh-Hant', 'zh-Hant-MO'].map(format), ['清晨5時至下午2時', '上午5時至下午2時']);
});

test('the parts of a range name their source', () => {
  const parts = inUtc('en', { dateStyle: 'medium' }).formatRangeToParts(TIME, TIME + 30 * DAY);
  const textOf = (source: string): string[] => parts.filter((part) => part.source === source).map((part) => part.value);
  assert.deepEqual(textOf('startRange'), ['Mar', ' ', '5']);
  assert.deepEqual(textOf('endRange'), ['Apr', ' ', '4']);
  assert.deepEqual(textOf('shared'), ['\u2009–\u2009', ', ', '2024']);
});

test('resolvedOptions describes the fields of the pattern, not its literal text', () => {
  assert.deepEqual(inUtc('es', { year: 'numeric', month: 'long' }).resolvedOptions(), {
    locale: 'es',
    calendar: 'gregory',
    numberingSystem: 'latn',
    timeZone: 'UTC',
    year: 'numeric',
    month: 'long',
  });
  assert.equal(inUtc('en-u-ca-islamic', {}).resolvedOptions().calendar, 'islamic-tbla');
});

test('formatters that share a plan keep their own zones', () => {
  const [tokyo, paris] = ['Asia/Tokyo', 'Europe/Paris'].map((timeZone) => inUtc('en', { timeStyle: 'long', timeZone }));
  const texts = [tokyo, paris, tokyo].map((formatter) => formatter.format(0));
  assert.deepEqual(texts, ['9:00:00 AM GMT+9', '1:00:00 AM GMT+1', '9:00:00 AM GMT+9']);
});

test('errors name the value and what is allowed', () => {
  const rows: [() => unknown, string, RegExp][] = [
    [() => inUtc('en', {}).format(NaN), 'RangeError', /NaN.*8\.64e15/],
    [() => inUtc('en', {}).format(1e308), 'RangeError', /1e\+308/],
    [() => inUtc('en', { month: 'wide' as never }), 'RangeError', /month: "wide".*"narrow"/],
    [() => inUtc('en', { timeZone: '__proto__' }), 'RangeError', /"__proto__"/],
    [() => inUtc('en', { calendar: '\ud800' }), 'RangeError', /calendar/],
    [() => inUtc('en', { dateStyle: 'long', hour: 'numeric' }), 'TypeError', /dateStyle cannot be combined/],
    [() => inUtc('en', {}).formatRange(0, undefined as never), 'TypeError', /end is undefined/],
  ];
  for (const [run, name, message] of rows) assert.throws(run, { name, message });
});

test('an option getter may construct another formatter', () => {
  const options = {
    get month(): 'long' {
      inUtc('de', { hour: 'numeric' }).format(0);
      return 'long';
    },
    timeZone: 'UTC',
  };
  assert.equal(new DateTimeFormat('en', options).format(TIME), 'March');
});
