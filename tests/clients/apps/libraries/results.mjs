// Prints what each library gives, as JSON. With the argument "polyfill", the host's Intl is removed first.
import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';

const LOCALES = ['en-US', 'de', 'fr', 'ru', 'ar-EG', 'ja', 'pl', 'pt-BR'];
const ZONES = ['UTC', 'America/New_York', 'Asia/Kolkata', 'Australia/Lord_Howe'];
const INSTANTS = ['1975-07-04T23:30:00Z', '2024-03-10T07:00:00Z', '2031-11-02T05:59:59Z'];
const COUNTS = [0, 1, 2, 3, 5, 11, 21, 22, 100, 1.5, 1000000];

const [mode, removeIntl] = process.argv.slice(2);
if (mode === 'polyfill') {
  runInThisContext(readFileSync(removeIntl, 'utf8'));
  await import('intl402/polyfill');
  const { loadCalendar, loadLocale, loadTimeZone, onMissingData } = await import('intl402');
  onMissingData(({ message }) => {
    throw new Error(message);
  });
  await Promise.all([...LOCALES.map((locale) => loadLocale(locale)), loadTimeZone('all'), loadCalendar('all')]);
}

const everywhere = (compute) =>
  LOCALES.flatMap((locale) => ZONES.flatMap((zone) => INSTANTS.flatMap((instant) => compute(locale, zone, instant))));

async function luxon() {
  const { DateTime, Duration, Info, Interval } = await import('luxon');
  const dates = everywhere((locale, zone, instant) => {
    const date = DateTime.fromISO(instant, { zone, locale });
    return [
      date.toISO(),
      date.toLocaleString(DateTime.DATETIME_HUGE_WITH_SECONDS),
      date.toFormat('cccc d LLLL yyyy G, h:mm a ZZZZ'),
      date.reconfigure({ outputCalendar: 'hebrew' }).toLocaleString(DateTime.DATE_FULL),
      date.minus({ days: 3 }).toRelative({ base: date }),
      date.plus({ days: 1 }).toRelativeCalendar({ base: date }),
      Interval.after(date, { days: 40 }).toLocaleString(DateTime.DATE_MED),
      DateTime.fromFormat(date.toFormat('d MMMM yyyy'), 'd MMMM yyyy', { zone, locale }).toISO(),
    ];
  });
  const names = LOCALES.flatMap((locale) => [
    Info.months('long', { locale }),
    Info.weekdaysFormat('short', { locale }),
    Info.getStartOfWeek({ locale }),
    Duration.fromObject({ days: 1, hours: 5, minutes: 22 }, { locale }).toHuman(),
  ]);
  return [...dates, ...names];
}

async function messageFormat() {
  const { IntlMessageFormat } = await import('intl-messageformat');
  const message =
    '{n, plural, zero {zero #} one {one #} two {two #} few {few #} many {many #} other {other #}}; ' +
    '{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}; {n, number, percent}; ' +
    '{n, number, ::currency/EUR}; {n, number, ::compact-long}; {at, date, full}; {at, time, short}; {at, date, ::yMMMd}';
  const at = new Date(INSTANTS[1]);
  return LOCALES.flatMap((locale) => COUNTS.map((n) => new IntlMessageFormat(message, locale).format({ n, at })));
}

async function i18next() {
  const { createInstance } = await import('i18next');
  const forms = ['zero', 'one', 'two', 'few', 'many', 'other'].flatMap((form) => [
    [`file_${form}`, `{{count, number}} ${form}`],
    [`file_ordinal_${form}`, `ordinal ${form}`],
  ]);
  const translation = Object.fromEntries(forms);
  const instance = createInstance();
  await instance.init({ resources: Object.fromEntries(LOCALES.map((locale) => [locale, { translation }])) });
  return LOCALES.flatMap((lng) =>
    COUNTS.flatMap((count) => [instance.t('file', { lng, count }), instance.t('file', { lng, count, ordinal: true })]),
  );
}

async function temporalPolyfill() {
  const { Temporal } = await import('temporal-polyfill/implementation');
  return everywhere((locale, zone, instant) => {
    const date = Temporal.Instant.from(instant).toZonedDateTimeISO(zone);
    return [
      date.toString(),
      date.add({ months: 6 }).toString(),
      date.hoursInDay,
      String(date.getTimeZoneTransition('next')),
      date.toLocaleString(locale),
      date.toPlainDate().toLocaleString(locale, { dateStyle: 'full' }),
      date.toPlainTime().toLocaleString(locale),
    ];
  });
}

const results = {
  'Intl is native': Function.prototype.toString.call(Intl.DateTimeFormat).includes('DateTimeFormat'),
  Luxon: await luxon(),
  'intl-messageformat': await messageFormat(),
  i18next: await i18next(),
  'temporal-polyfill': await temporalPolyfill(),
};
console.log(JSON.stringify(results));
