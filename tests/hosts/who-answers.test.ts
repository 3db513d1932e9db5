/** What the app imports or sets is used, the host fills the gaps, and the device is never contradicted. */
import { A_SECOND, ALL_DATA, BARE_ENGLISH, check, PHONES } from './check.ts';

const on = (locale: string) => ({ device: { locale, timeZone: 'UTC' } });
const LONG = "{ dateStyle: 'long', timeZone: 'UTC' }";
const AFTERNOON = 'new Date(Date.UTC(2024, 0, 5, 15, 4))';
const WITHOUT_HOST = { ...ALL_DATA, force: true };

check('packed data is used', ['workerd', 'Chromium', 'Node 20', 'Node 26'], ALL_DATA, {
  [`new Date(0).toLocaleDateString('cy', ${LONG})`]: '1 Ionawr 1970',
  [`new Date(0).toLocaleDateString('kk', ${LONG})`]: '1970 ж. 1 қаңтар',
  "new Intl.NumberFormat('ht').resolvedOptions().locale": 'ht',
  'reports.slice()': [],
});

check(
  'a default that the app sets is used',
  ['Node 26', 'Chromium', 'Android'],
  { locales: 'en,de', 'time-zones': 'none' },
  {
    "(intl402.setDefaultTimeZone('+09:00'), new Date(0).toLocaleTimeString('de'))": '09:00:00',
    "(intl402.setDefaultLocale('de'), (1234.5).toLocaleString())": '1.234,5',
    "new Intl.ListFormat().format(['a', 'b'])": 'a und b',
    '(intl402.setDefaultLocale(), (1234.5).toLocaleString())': '1,234.5',
  },
);

for (const flags of [BARE_ENGLISH, WITHOUT_HOST]) {
  const afterSetting = (name, call) => `(intl402.setDefaultLocale('${name}'), ${call})`;
  check(
    `the keywords of a default hold where no locale is named, with ${flags.locales}`,
    ['Node 26', 'Android'],
    flags,
    {
      [afterSetting('en-US-u-hc-h23', `${AFTERNOON}.toLocaleTimeString()`)]: '15:04:00',
      [`${AFTERNOON}.toLocaleTimeString([])`]: '15:04:00',
      [`${AFTERNOON}.toLocaleTimeString('en-US')`]: '3:04:00 PM',
      [`${AFTERNOON}.toLocaleTimeString('tlh')`]: '3:04:00 PM',
      [`${AFTERNOON}.toLocaleTimeString(undefined, { hour12: true })`]: '3:04:00 PM',
      [afterSetting('fr-u-nu-thai', "[(1.5).toLocaleString(), (1.5).toLocaleString('tlh')]")]: ['๑,๕', '1,5'],
      "(1.5).toLocaleString(undefined, { numberingSystem: 'latn' })": '1,5',
      [afterSetting(
        'de-u-co-phonebk-kn',
        "['ä'.localeCompare('ad'), 'ä'.localeCompare('ad', 'de'), '2'.localeCompare('10')]",
      )]: [1, -1, 1],
      [afterSetting('th_TH@calendar=gregorian;numbers=thai', `${AFTERNOON}.toLocaleDateString()`)]: '๕/๑/๒๐๒๔',
      [afterSetting('th_TH_#u-ca-gregory', `${AFTERNOON}.toLocaleDateString()`)]: '5/1/2024',
    },
  );
}

const DEVICE_ROWS = {
  'zh-CN': {
    "new Date(0).toLocaleDateString(undefined, { month: 'long', day: 'numeric' })": '1月1日',
    "new Date(0).toLocaleDateString('zh-CN', { month: 'long', day: 'numeric' })": '1月1日',
    "new Date(0).toLocaleDateString('zh-TW', { weekday: 'short' })": '週四',
    "new Intl.NumberFormat('zh-TW-u-nu-hanidec').resolvedOptions().locale": 'zh-TW-u-nu-hanidec',
    "Intl.DateTimeFormat.supportedLocalesOf(['zh-CN', 'zh-TW', 'tlh'])": ['zh-CN', 'zh-TW'],
  },
  'de-US': { '(1234567.25).toLocaleString()': '1.234.567,25' },
  'ar-EG-u-nu-latn': { '(1234.5).toLocaleString()': '1,234.5', "(1234.5).toLocaleString('ar-EG')": '١٬٢٣٤٫٥' },
  'th-TH-u-ca-gregory': { [`${AFTERNOON}.toLocaleDateString()`]: '5/1/2024' },
  'de-DE': {
    [`new Date(0).toLocaleDateString(undefined, ${LONG})`]: '1. Januar 1970',
    "['ä'.localeCompare('z'), 'I'.toLocaleLowerCase(), intl402.format('{0:n}', 1234.5)]": [-1, 'i', '1.234,5'],
    [`(phone.locale = 'fr-FR', ${A_SECOND}, new Date(0).toLocaleDateString(undefined, ${LONG}))`]: '1 janvier 1970',
    [`(phone.locale = 'az', ${A_SECOND}, 'I'.toLocaleLowerCase())`]: 'ı',
    [`(phone.locale = 'sv', ${A_SECOND}, 'ä'.localeCompare('z'))`]: 1,
    [`(phone.locale = 'en-IN', ${A_SECOND}, intl402.format('{0:n}', 1234567))`]: '12,34,567',
  },
};

for (const [locale, rows] of Object.entries(DEVICE_ROWS)) {
  for (const flags of [BARE_ENGLISH, ALL_DATA]) {
    const title = `a device in ${locale} is followed, with ${flags.locales}`;
    check(title, ['Android'], flags, { ...rows, 'reports.slice()': [] }, on(locale));
  }
}

for (const flags of [BARE_ENGLISH, ALL_DATA]) {
  const rows = {
    [`${AFTERNOON}.toLocaleDateString()`]: '05.01.2024',
    '(1234.5).toLocaleString()': '1.234,5',
    [`${AFTERNOON}.toLocaleDateString('en')`]: '1/5/2024',
    'reports.slice()': [],
  };
  check(`the host serves a device's locale that CLDR lacks, with ${flags.locales}`, ['iOS'], flags, rows, on('en-TR'));
}

check(
  "the data serves a device's locale that CLDR lacks, if the host adds nothing",
  ['Android'],
  ALL_DATA,
  { '((0).toLocaleString(), phone.calls = 0, (1234.5).toLocaleString(), phone.calls)': 0 },
  on('de-US'),
);

const ZONE_NAME = "{ timeZone: 'America/New_York', timeZoneName: 'long' }";
const partsOf = (args) =>
  `new Intl.DateTimeFormat(${args}).formatToParts(0).map((part) => part.type + ' ' + part.value)`;

check(
  'iOS lends only what it does right',
  ['iOS'],
  BARE_ENGLISH,
  {
    [partsOf("'de', { month: 'long', year: 'numeric' }")]: ['month Januar', 'literal  ', 'year 1970'],
    "new Date(54e6).toLocaleTimeString('de', { timeStyle: 'short' })": '15:00',
    "(({ calendar, numberingSystem }) => [calendar, numberingSystem])(new Intl.DateTimeFormat('de').resolvedOptions())":
      ['gregory', 'latn'],
    "new Intl.DateTimeFormat('fa').resolvedOptions().calendar === 'gregory'": false,
    'reports.slice()': [],
    "new Intl.DurationFormat(undefined, { style: 'long' }).format({ hours: 2, minutes: 30 })": '2 hours, 30 minutes',
    [`${partsOf(`'en', ${ZONE_NAME}`)}.pop()`]: 'timeZoneName GMT-05:00',
    [partsOf("'ja', { month: 'long', year: 'numeric' }")]: ['month January', 'literal  ', 'year 1970'],
    "(2).toLocaleString('fr', { style: 'unit', unit: 'hour' })": '2 hr',
    "new Date(54e6).toLocaleTimeString('it', { timeStyle: 'short', hour12: true })": '3:00 PM',
    "new Date(54e6).toLocaleTimeString('en-CA-u-hc-h23', { timeStyle: 'short' })": '15:00',
    "(1).toLocaleString('es', { numberingSystem: 'thai' })": '๑',
    "intl402.isSupported('NumberFormat', 'pl-u-nu-thai')": false,
    'reports.slice(0)': ['en-GB', '../time-zones/America/New_York', 'ja', 'fr', 'it', 'en-CA', 'es'].map((id) =>
      `intl402/locale-data/${id}`.replace('locale-data/../', ''),
    ),
  },
  on('en-GB'),
);

const COMPACT = "{ style: 'currency', currency: 'USD', notation: 'compact' }";

check(
  'Android lends only what it does right',
  ['Android'],
  BARE_ENGLISH,
  {
    'new Intl.NumberFormat().format(12345n)': '12,345',
    "[new Intl.NumberFormat('de').format('1234.5'), (12345n).toLocaleString('de')]": ['1.234,5', '12.345'],
    "(1500).toLocaleString('fr', { notation: 'compact' })": '1,5\u00a0k',
    "(2).toLocaleString('de', { style: 'unit', unit: 'hour', unitDisplay: 'long' })": '2 Stunden',
    'reports.slice()': [],
    [`(1234567).toLocaleString(undefined, ${COMPACT})`]: '$1.2M',
    [`intl402.isSupported('NumberFormat', 'en-GB', ${COMPACT})`]: false,
    "new Intl.NumberFormat('de').format(9007199254740993n)": '9,007,199,254,740,993',
    "(1).toLocaleString('fr', { style: 'currency', currency: 'CAD', currencyDisplay: 'narrowSymbol' })": '$1.00',
    "(1).toLocaleString('it', { style: 'currency', currency: 'EUR', currencyDisplay: 'name' })": '1.00 euros',
    "[(-1).toLocaleString('es', { signDisplay: 'never' }), (0).toLocaleString('es', { signDisplay: 'exceptZero' })]": [
      '1',
      '0',
    ],
    "new Intl.NumberFormat('pl', { style: 'unit', unit: 'hour' }).formatToParts(2)[2].type": 'unit',
    'reports.slice(0)': ['en-GB', 'de', 'fr', 'it', 'es', 'pl'].map((id) => `intl402/locale-data/${id}`),
  },
  on('en-GB'),
);

const callsOf = (call) =>
  `(() => { phone.calls = 0; for (let index = 0; index < 100; index++) ${call}; return Math.max(phone.calls, 200); })()`;

for (const flags of [BARE_ENGLISH, ALL_DATA]) {
  check(`the import makes few calls to the host, with ${flags.locales}`, PHONES, flags, {
    'Math.max(phone.calls, 6)': 6,
  });
}

check(
  'a lent call makes no more calls to the host than without the import',
  PHONES,
  BARE_ENGLISH,
  {
    [callsOf("'a2'.localeCompare('a' + index, undefined, { numeric: true })")]: 200,
    [callsOf("'ä'.localeCompare('ad', 'de', { collation: 'phonebk' })")]: 200,
    [callsOf("index.toLocaleString('de', { style: 'currency', currency: 'EUR', minimumFractionDigits: index % 4 })")]:
      200,
    [callsOf("new Date(index).toLocaleString('de', { hour12: true, timeZone: 'Asia/Tokyo' })")]: 200,
    [callsOf("new Intl.DateTimeFormat('ja', { calendar: 'japanese' }).format(index)")]: 200,
    'reports.slice()': [],
  },
  on('en-GB'),
);

check('a call that the spec forbids throws, though a phone lets it through', PHONES, BARE_ENGLISH, {
  "new Date(0).toLocaleString('de', { dateStyle: 'short', timeZoneName: 'short' })": 'threw TypeError',
});
