/** Calls that an unforced install once took away from a host, or left wrong on it. */
import { A_SECOND, BARE_ENGLISH, check, PHONES } from './check.ts';
import { HOSTS } from './hosts.ts';

const EVERY_HOST = Object.keys(HOSTS);

const AT_0012 = "{ hour: '2-digit', minute: '2-digit', timeZone: 'UTC'";

check('what is not loaded comes from the host', EVERY_HOST, BARE_ENGLISH, {
  "(1234.5).toLocaleString('fr-CA')": '1\u00a0234,5',
  "new Intl.NumberFormat('en-IN').format(1234567)": '12,34,567',
  "new Date(0).toLocaleTimeString('en-GB', { timeZone: 'Asia/Kolkata' })": '05:30:00',
  "new Date(0).toLocaleString('de', { timeZone: '+05:30' })": '1.1.1970, 05:30:00',
  "new Date(72e4).toLocaleTimeString('en-CA', { hour12: false, timeZone: 'UTC' })": '00:12:00',
  "new Intl.DateTimeFormat('en', { calendar: 'hebrew', month: 'long', timeZone: 'UTC' }).format(0)": 'Tevet',
  "new Date(4392e4).toLocaleTimeString('de', { hour12: true, timeZone: 'UTC' }).slice(0, 5)": '12:12',
  "['ö', 'z'].sort(new Intl.Collator('sv').compare).join()": 'z,ö',
  "'ä'.localeCompare('ad', 'de', { collation: 'phonebk' }) > 0": true,
  "new Intl.NumberFormat(['tlh', 'fr', 'en']).resolvedOptions().locale": 'fr',
  "new Intl.NumberFormat(['en', 'fr']).resolvedOptions().locale": 'en',
  "Intl.DateTimeFormat.supportedLocalesOf(['fr', 'tlh', 'en']).join()": 'fr,en',
  "[intl402.isSupported('NumberFormat', 'fr'), intl402.isSupported('NumberFormat', 'tlh')]": [true, false],
  "Object.getPrototypeOf(new Intl.NumberFormat('fr')) === Intl.NumberFormat.prototype": true,
  "new (class extends Intl.NumberFormat { half() { return this.format(0.5); } })('fr').half()": '0,5',
  "Intl.NumberFormat.call(Object.create(Intl.NumberFormat.prototype), 'fr').format(0.5)": '0,5',
  "Intl.DateTimeFormat.prototype.formatToParts.call(new Intl.DateTimeFormat('fr', { month: 'long' }), 1e9)[0].value":
    'janvier',
  "new Intl.NumberFormat('fr', { style: 'currency' })": 'threw TypeError',
  "new Intl.DateTimeFormat('fr', { timeZone: 'Mars/Olympus' })": 'threw RangeError',
  'reports.slice()': [],
});

check(
  'what the host gets wrong is replaced',
  EVERY_HOST,
  { locales: 'en,de,fr,kk', collations: 'phonebk' },
  {
    "new Date(0).toLocaleDateString('kk', { dateStyle: 'long', timeZone: 'UTC' }).replace(/\\s/g, ' ')":
      '1970 ж. 1 қаңтар',
    [`new Date(72e4).toLocaleTimeString('en', ${AT_0012}, hour12: false })`]: '00:12',
    [`new Date(4392e4).toLocaleTimeString('de', ${AT_0012}, hour12: true }).slice(0, 5)`]: '12:12',
    "new Date(0).toLocaleTimeString('de', { timeZone: '+05:30' })": '05:30:00',
    "new Intl.DateTimeFormat('en', { year: 'numeric', timeZone: 'UTC' }).formatRange(1e11, 0).replace(/\\s/g, '')":
      '1973–1970',
    "(0.5).toLocaleString('en', { maximumFractionDigits: 100 })": '0.5',
    "new Intl.PluralRules('fr', { notation: 'compact' }).select(3200000)": 'many',
    "new Intl.Collator('de', { collation: 'phonebk' }).compare('ä', 'ad') > 0": true,
    "new Date(Date.UTC(2025, 5, 1)).toLocaleTimeString('de', { timeZone: 'Asia/Almaty' })": '05:00:00',
    "new Date(Date.UTC(2025, 5, 1)).toLocaleTimeString('de', { timeZone: 'America/Coyhaique' })": '21:00:00',
    "new Date(Date.UTC(2025, 5, 1)).toLocaleTimeString('it', { timeZone: 'Asia/Almaty' })": '05:00:00',
    "new Intl.DateTimeFormat('it', { timeZone: 'America/Coyhaique' }).resolvedOptions().timeZone": 'America/Coyhaique',
  },
);

check('the probes alone find the faults of old hosts', ['Node 18', 'Node 20', 'Node 22'], BARE_ENGLISH, {
  [`new Date(72e4).toLocaleTimeString('en', ${AT_0012}, hour12: false })`]: '00:12',
  "new Intl.DateTimeFormat('en', { year: 'numeric' }).formatRange(1e11, 1e9).replace(/\\s/g, '')": '1973–1970',
  "new Intl.PluralRules('en', { notation: 'compact' }).resolvedOptions().notation": 'compact',
});

const BRITISH = { device: { locale: 'en-GB', timeZone: 'Europe/London' } };
const FIRST_OF_JULY = 'new Date(Date.UTC(2026, 6, 1, 12)).toLocaleDateString()';

check(
  "the device's locale comes from the host",
  [...PHONES, 'Node 18'],
  BARE_ENGLISH,
  {
    [FIRST_OF_JULY]: '01/07/2026',
    'new Intl.DateTimeFormat().resolvedOptions().locale': 'en-GB',
    "(intl402.setDefaultLocale('fr'), (0.5).toLocaleString())": '0,5',
    "(intl402.setDefaultTimeZone('Asia/Tokyo'), new Date(0).toLocaleTimeString())": '09:00:00',
    'reports.slice()': [],
  },
  BRITISH,
);

for (const [title, flags] of Object.entries({
  'a forced install': { ...BARE_ENGLISH, force: true },
  'a forced install after an unforced one': [BARE_ENGLISH, { ...BARE_ENGLISH, force: true }],
  'an unforced install after a forced one': [{ ...BARE_ENGLISH, force: true }, BARE_ENGLISH],
})) {
  check(
    `${title} uses no host, and reports the device's locale`,
    ['Android'],
    flags,
    {
      [FIRST_OF_JULY]: '7/1/2026',
      'reports.slice()': ['intl402/locale-data/en-GB'],
      "(1234.5).toLocaleString('fr-CA')": '1,234.5',
      "Intl.NumberFormat.supportedLocalesOf('fr').length": 0,
      "new Intl.DateTimeFormat('en', { timeZone: 'Asia/Kolkata' })": 'threw RangeError',
    },
    BRITISH,
  );
}

check(
  "case follows the device's language",
  ['Android'],
  BARE_ENGLISH,
  { "'I'.toLocaleLowerCase()": 'ı' },
  {
    device: { locale: 'tr-TR', timeZone: 'UTC' },
  },
);

check('a method or an option that the host lacks falls back, with a report', PHONES, BARE_ENGLISH, {
  "new Intl.NumberFormat('fr').formatRange(1.5, 2)": '1.5–2',
  "new Intl.DateTimeFormat('de', { hour: 'numeric', timeZone: 'Asia/Tokyo' }).formatRange(0, 36e5).replace(/\\s/g, '')":
    '9–10AM',
  "(1.59).toLocaleString('it', { maximumFractionDigits: 1, roundingMode: 'floor' })": '1.5',
  "(1.59).toLocaleString('es', { maximumFractionDigits: 1, roundingMode: 'halfExpand' })": '1,6',
  "intl402.isSupported('NumberFormat', 'pl', { roundingMode: 'floor' })": false,
  'reports.slice()': ['locale-data/fr', 'locale-data/de', 'time-zones/Asia/Tokyo', 'locale-data/it'].map(
    (path) => `intl402/${path}`,
  ),
});

check('options that are resolved and then ignored do not count', ['iOS'], BARE_ENGLISH, {
  "(1500).toLocaleString('fr', { notation: 'compact' })": '1.5K',
  "(1.5).toLocaleString('fr', { signDisplay: 'always' })": '+1.5',
  "(1.5).toLocaleString('fr', { notation: 'scientific' })": '1,5E0',
  "new Date(0).toLocaleDateString('ar-EG', { numberingSystem: 'latn' })": '1/1/1970',
  "new Date(0).toLocaleDateString('de', { numberingSystem: 'latn' })": '1.1.1970',
});

const DURATION = "format({ hours: 1, minutes: 30 }).replace(/\\s/g, ' ')";

check("a duration is made of the host's numbers and lists", ['Node 14', 'Node 20'], BARE_ENGLISH, {
  [`new Intl.DurationFormat('fr', { style: 'long' }).${DURATION}`]: '1 heure et 30 minutes',
  "new Intl.DurationFormat('fi', { style: 'digital', fractionalDigits: 2 }).format({ seconds: -5, milliseconds: -999 })":
    '−0.00.05,99',
  "new Intl.DurationFormat('de', { style: 'long' }).formatToParts({ days: 2 })[2]": {
    type: 'unit',
    value: 'Tage',
    unit: 'day',
  },
  "new Intl.DurationFormat('fr').resolvedOptions().locale": 'fr',
  'reports.slice()': [],
});

check('services that a phone lacks use its numbers', ['Android'], BARE_ENGLISH, {
  [`new Intl.DurationFormat('fr', { style: 'long' }).${DURATION}`]: '1 heure, 30 minutes',
  "new Intl.RelativeTimeFormat('en-IN').format(1234567, 'day')": 'in 12,34,567 days',
  "new Intl.RelativeTimeFormat('de').format(1234.5, 'day')": 'in 1,234.5 days',
  "Intl.RelativeTimeFormat.supportedLocalesOf('de').length": 0,
  'reports.slice()': ['fr', 'en-IN', 'de'].map((id) => `intl402/locale-data/${id}`),
});

check(
  "the host's plural rules and the extras of its Locale stay",
  ['Node 18', 'Node 20', 'Node 22'],
  { locales: 'de' },
  {
    "new Intl.PluralRules('en', { type: 'ordinal' }).select(2)": 'two',
    "new Intl.PluralRules('de-AT').select(1)": 'one',
    "new Intl.Locale('he').textInfo.direction": 'rtl',
    "new Intl.Locale('en-US').hourCycles": ['h12'],
    "new Intl.Locale('en-US').weekInfo.minimalDays": 1,
    // Luxon numbers the weeks by this.
    "new Intl.Locale('en-US').getWeekInfo()": { firstDay: 7, weekend: [6, 7], minimalDays: 1 },
    'reports.slice()': [],
  },
);

const WELSH = { locales: 'cy', 'time-zones': 'none' };

check('a locale that the host lacks takes nothing away', ['Chromium'], [BARE_ENGLISH, WELSH], {
  "new Date(0).toLocaleDateString('fr', { timeZone: 'America/New_York' })": '31/12/1969',
  "new Date(0).toLocaleDateString('cy', { dateStyle: 'long', timeZone: 'America/New_York' })": '31 Rhagfyr 1969',
  "Temporal.PlainDate.from('2020-01-02').toLocaleString('de')": '2.1.2020',
  "Temporal.Instant.fromEpochMilliseconds(0).toZonedDateTimeISO('Asia/Tokyo').toLocaleString('de').slice(0, 18)":
    '1.1.1970, 09:00:00',
  "Intl.DateTimeFormat.supportedLocalesOf(['kk', 'cy', 'fr'])": ['cy', 'fr'],
  "new Intl.ListFormat(['kk', 'de']).format(['a', 'b'])": 'a und b',
  'reports.slice()': ['intl402/time-zones/America/New_York', 'intl402/locale-data/kk'],
});

check(
  'a prerequisite that is replaced keeps English',
  ['Chromium'],
  { ...WELSH, features: 'DurationFormat' },
  {
    "new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' }).format(1234.5)": '$1,234.50',
  },
);

check('a kept service that prints root text does not support the locale', ['Chromium'], BARE_ENGLISH, {
  "['DateTimeFormat', 'PluralRules'].map(function (name) { return intl402.isSupported(name, 'kk'); })": [false, true],
});

/** Moves the phone's Intl and not its Date, and waits for as long as a move may go unnoticed. */
const MOVE = `(phone.timeZone = 'Asia/Tokyo', ${A_SECOND})`;
const HOUR = "new Date(0).toLocaleTimeString('en', { hour: 'numeric' })";
const IN_BERLIN = { device: { locale: 'en-US', timeZone: 'Europe/Berlin' } };

check(
  'a move that Date misses is followed',
  ['Android'],
  BARE_ENGLISH,
  {
    [`[${HOUR}, ${MOVE} && ${HOUR}, reports]`]: ['1 AM', '9 AM', []],
  },
  IN_BERLIN,
);

check(
  'a forced install reports a move that it cannot follow',
  ['Android'],
  { ...BARE_ENGLISH, force: true },
  {
    [`[${HOUR}, ${MOVE} && ${HOUR}, reports]`]: ['1 AM', '1 AM', ['intl402/time-zones/Asia/Tokyo']],
  },
  IN_BERLIN,
);
