/** The stand-ins have the faults of the phones. Nothing is installed here. */
import { check, PHONES } from './check.ts';

const on = (locale: string) => ({ device: { locale, timeZone: 'UTC' } });
const MIXED = "{ dateStyle: 'short', timeZoneName: 'short' }";

check('what both phones do', PHONES, [], {
  [`new Date(0).toLocaleString('en', ${MIXED})`]: '1/1/70',
  [`new Intl.DateTimeFormat('en', ${MIXED})`]: 'threw TypeError',
  "new Intl.NumberFormat('en').format(1n)": 'threw TypeError',
  "new Intl.NumberFormat('en').format('9007199254740993')": '9,007,199,254,740,992',
  "(1).toLocaleString('en', { style: 'currency', currency: 'CAD', currencyDisplay: 'narrowSymbol' })": 'CA$1.00',
  "(1500).toLocaleString('en', { style: 'currency', currency: 'USD', notation: 'compact' })": '$1,500.00',
  "(phone.calls = 0, 'a'.localeCompare('b'), phone.calls)": 2,
});

check(
  'what Android does',
  ['Android'],
  [],
  {
    "Intl.NumberFormat.supportedLocalesOf(['zh-CN', 'de-US', 'zh-Hans-CN', 'de-AT'])": ['zh-Hans-CN', 'de-AT'],
    "(1234.5).toLocaleString('zh-CN')": '1.234,5',
    'new Intl.NumberFormat().resolvedOptions().locale': 'de-US-u-hc-h12',
    "new Intl.NumberFormat('en', { style: 'unit', unit: 'hour' }).formatToParts(2)": [
      { type: 'literal', value: '2 hr' },
    ],
    "(phone.locale = 'ar-EG-u-nu-latn', (1234.5).toLocaleString())": '1,234.5',
  },
  on('de-US-u-hc-h12'),
);

check(
  'what iOS does',
  ['iOS'],
  [],
  {
    "(2).toLocaleString('en', { style: 'unit', unit: 'hour' })": '7,200s',
    "(2).toLocaleString('de', { style: 'unit', unit: 'day', unitDisplay: 'long' })": '2 days',
    "new Intl.DateTimeFormat('en', { timeZone: 'America/New_York', timeZoneName: 'long' }).formatToParts(0).find((part) => part.type === 'timeZoneName').value":
      'Eastern',
    "['numberingSystem', 'calendar'].filter((name) => name in new Intl.DateTimeFormat('en').resolvedOptions())": [],
    "new Date(54e6).toLocaleTimeString('en', { timeStyle: 'short', hour12: false })": '3:00 PM',
    "(1).toLocaleString('en', { numberingSystem: 'thai' })": '1',
    "new Date(0).toLocaleTimeString('en', { hour: 'numeric', dayPeriod: 'long' })": '12 AM',
    "[(1234.5).toLocaleString(), (1234.5).toLocaleString('en-TR')]": ['1.234,5', '1,234.5'],
  },
  on('en-TR'),
);
