import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DateTimeFormat } from 'intl402/date-time-format';
import 'intl402/date-time-format/locale-data/en';
import 'intl402/date-time-format/locale-data/fa';
import { onMissingData } from '../../core/src/data/missing-data.ts';

test('a locale brings its own calendar', () => {
  assert.equal(new DateTimeFormat('fa', { timeZone: 'UTC' }).format(Date.UTC(2024, 2, 25)), '۱۴۰۳/۱/۶');
});

test('a real calendar falls back and is reported once, until it is loaded', async () => {
  const reported: string[] = [];
  onMissingData((report) => reported.push(report.importPath));
  const resolve = (calendar: string): string => new DateTimeFormat('en', { calendar }).resolvedOptions().calendar;
  assert.deepEqual(['hebrew', 'hebrew', 'martian', 'iso8601'].map(resolve), [
    'gregory',
    'gregory',
    'gregory',
    'iso8601',
  ]);
  assert.deepEqual(reported, ['intl402/calendars/hebrew']);
  await import('intl402/calendars/hebrew');
  assert.equal(new DateTimeFormat('en', { calendar: 'hebrew', timeZone: 'UTC' }).format(0), '23 Tevet 5730');
});
