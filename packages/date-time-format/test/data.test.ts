import assert from 'node:assert/strict';
import { test } from 'node:test';
import { entriesOf, readJson, type Json } from '../../../scripts/lib/sources.ts';
import { readCalendars } from '../../../scripts/slicers/date-time-format/calendar-trees.ts';
import { extractFormats, extractIntervals } from '../../../scripts/slicers/date-time-format/patterns.ts';
import { getLocaleData } from '../../core/src/data/locale-data.ts';
import { getCalendarData, readCalendarTable, type CalendarData } from '../src/data/calendar-data.ts';
import { readNames } from '../src/data/names.ts';
import { dateTimeFormatService } from '../src/service.ts';
import './load-all.ts';

const LOCALES = ['und', 'en', 'en-IL', 'ar-DZ', 'de-AT', 'fa-AF', 'he', 'ru', 'zh-Hant-HK'];

/** Two calendars that the slicer reads from the XML, and that CLDR also publishes as resolved JSON. */
const PUBLISHED = { hebrew: 'cldr-cal-hebrew-full', 'islamic-civil': 'cldr-cal-islamic-full' };

function forEachCalendar(check: (data: CalendarData, published: Json) => void): void {
  for (const locale of LOCALES) {
    for (const [id, source] of Object.entries(PUBLISHED)) {
      const published = readJson(`${source}/main/${locale}/ca-${id}.json`).main[locale].dates.calendars[id];
      check(getCalendarData(getLocaleData(dateTimeFormatService, locale), id), published);
    }
  }
}

function withPlainSpaces(table: object): object {
  return Object.fromEntries(entriesOf<string>(table).map(([key, value]) => [key, value.replaceAll('\u202f', ' ')]));
}

test('month names decode to those that CLDR publishes', () => {
  forEachCalendar((data, { months }) => {
    for (const [letter, context] of Object.entries({ M: 'format', L: 'stand-alone' })) {
      for (const [index, width] of ['abbreviated', 'wide', 'narrow'].entries()) {
        assert.deepEqual(readNames(data, letter, index + 3), Object.values(months[context][width]));
      }
    }
  });
});

test('available and interval formats decode to those that CLDR publishes', () => {
  forEachCalendar((data, published) => {
    assert.deepEqual({ ...readCalendarTable(data, 'formats') }, withPlainSpaces(extractFormats(published)));
    assert.deepEqual(
      { ...readCalendarTable(data, 'intervals') },
      withPlainSpaces(extractIntervals(data.locale.id, data.calendarId, published)),
    );
  });
});

test('the tables of a calendar with patterns of its own decode to their source', () => {
  for (const locale of LOCALES) {
    const data = getCalendarData(getLocaleData(dateTimeFormatService, locale), 'dangi');
    assert.deepEqual(
      { ...readCalendarTable(data, 'formats') },
      withPlainSpaces(extractFormats(readCalendars(locale)('dangi'))),
    );
  }
});
