import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { LocaleDefinition } from 'intl402/define-locale';
import type * as Format from 'intl402/format';
import { ROOT } from '../../../scripts/lib/paths.ts';
import { execute, outputOf } from '../../../scripts/lib/processes.ts';
import { bundle } from '../../../tests/engines/bundles.ts';
import { createRealm, readDataFile, type Realm } from '../../all/test/realms.ts';

const names = (prefix: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => prefix + (index + 1));
const MONTHS = names('m', 12);

/** `date(locale, options)` shows Thursday, 5 September 2024, 15:04:05.678. */
function open(...imports: string[]): Realm & { define(tag: string, definition: LocaleDefinition): void } {
  const realm = createRealm();
  for (const name of imports) realm.require(`intl402/${name}`);
  realm.evaluate(`var when = new Date(Date.UTC(2024, 8, 5, 15, 4, 5, 678)), day = 864e5;
    var dates = (locale, options) => new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...options });
    var date = (locale, options) => dates(locale, options).format(when);
    var number = (locale, options, value = -1234567.5) => new Intl.NumberFormat(locale, options).format(value);`);
  return Object.assign(realm, { define: realm.require('intl402/define-locale').defineLocale });
}

const withAllData = (): ReturnType<typeof open> => open('polyfill-force', 'all-data');

/** Each key is an expression, with its value. */
function check(realm: Realm, expected: Record<string, unknown>): void {
  const plain = (value: unknown): unknown =>
    typeof value === 'string' ? value.replace(/[\u00a0\u2009]/g, ' ') : value;
  assert.deepEqual(
    Object.fromEntries(Object.keys(expected).map((code) => [code, plain(realm.evaluate(code))])),
    expected,
  );
}

test('names show in components, styles and ranges, in the calendars that have them, and in no other width', () => {
  const realm = withAllData();
  realm.evaluate("var before = dates('en-GB', { month: 'short' })");
  realm.define('en-GB', { months: { short: MONTHS }, weekdays: { long: names('d', 7) }, dayPeriods: { pm: 'late' } });
  realm.define('ja', { months: { narrow: MONTHS } });
  check(realm, {
    'before.format(when)': 'Sept',
    "date('en-GB', { month: 'short' })": 'm9',
    "date('en-GB', { dateStyle: 'medium' })": '5 m9 2024',
    "date('en-GB', { dateStyle: 'full' })": 'd5, 5 September 2024',
    "dates('en-GB', { dateStyle: 'medium' }).formatRange(when, +when + 30 * day)": '5 m9 – 5 m10 2024',
    "date('en-GB-u-ca-buddhist', { month: 'short' })": 'm9',
    "date('en-GB-u-ca-hebrew', { month: 'short', weekday: 'long', day: 'numeric' })": 'd5 2 Elul',
    "date('en-GB', { hour: 'numeric', hour12: true })": '3 late',
    "dates('en-GB', { hour: 'numeric', hour12: true }).format(0)": '12 am',
    "date('en', { month: 'short' }) + date('en-AU', { month: 'short' })": 'SepSept',
    "date('ja-u-ca-islamic-civil', { month: 'narrow' })": '3月',
  });
});

test('a definition reaches the locales that inherit the fact, and none that has its own', () => {
  const realm = withAllData();
  realm.define('de', { months: { long: MONTHS }, symbols: { decimal: '·', group: '_' } });
  realm.define('pt', { plurals: { few: 'n = 1' } });
  realm.define('de-house', { months: { short: MONTHS } });
  check(realm, {
    "['de-DE', 'de-CH', 'de-AT', 'de-house', 'de-JP'].map((tag) => date(tag, { month: 'long' })).join()":
      'm9,m9,September,m9,m9',
    "number('de-LU')": '-1_234_567·5',
    "number('de-AT')": '-1 234 567·5',
    "number('de-AT', { style: 'currency', currency: 'EUR' })": '-€ 1.234.567·50',
    "number('de-CH')": "-1'234'567.5",
    "['pt-BR', 'pt-AO'].map((tag) => new Intl.PluralRules(tag).select(1)).join()": 'few,one',
  });
});

test('an alias can be defined by itself, and a second definition lies over the first', () => {
  const realm = withAllData();
  realm.define('en-US', { symbols: { group: '_', decimal: '!' } });
  realm.define('EN-us', { symbols: { decimal: '·' } });
  realm.define('zh-TW', { symbols: { group: '_' } });
  realm.define('iw', { symbols: { group: '_' } });
  check(realm, {
    "number('en-US') + number('en')": '-1_234_567·5-1,234,567.5',
    "['zh-TW', 'zh-Hant-TW', 'zh-HK', 'he'].map((tag) => number(tag, {}, 1000)).join(' ')": '1_000 1_000 1,000 1_000',
    "new Intl.NumberFormat('en-US').resolvedOptions().locale": 'en-US',
  });
});

test('symbols show in every service, numbering system and currency', () => {
  const realm = withAllData();
  realm.define('en', { symbols: { decimal: 'd', group: 'g', minusSign: 'm', plusSign: 'p', percentSign: 'c' } });
  realm.define('ar-EG', { symbols: { decimal: '·' } });
  realm.define('de-AT', { symbols: { group: '_' } });
  check(realm, {
    "number('en', { style: 'percent', signDisplay: 'always' }, 12.34)": 'p1g234c',
    "number('en', { notation: 'compact' })": 'm1d2M',
    "number('en', { notation: 'scientific' }, 0.015)": '1d5Em2',
    "number('en', { style: 'unit', unit: 'meter' })": 'm1g234g567d5 m',
    "number('en-u-nu-arab', {}, 1.5)": '١d٥',
    "number('ar-EG', {}, 1.5) + number('ar-EG-u-nu-latn', {}, 1.5)": '١·٥1·5',
    "number('de-AT', { style: 'currency', currency: 'EUR' }, 1000)": '€ 1_000,00',
    "new Intl.RelativeTimeFormat('en').format(1234.5, 'day')": 'in 1g234d5 days',
    "new Intl.DurationFormat('en', { style: 'digital' }).format({ seconds: -1, milliseconds: -500 })": 'm0:00:01d5',
    "date('en', { second: 'numeric', fractionalSecondDigits: 2 })": '5d67',
  });
  assert.equal(realm.require<typeof Format>('intl402/format').forLocale('en').format('{0:.1n}', -1234.5), 'm1g234d5');
});

test('a currency symbol serves as the narrow one too, and is spaced as its characters ask', () => {
  const realm = withAllData();
  realm.define('en', { currencySymbols: { SAR: '\u20c1', cad: 'Can', XBT: '₿' } });
  const money = (currency: string, more = ''): string =>
    `number('en', { style: 'currency', currency: '${currency}', ${more} }, 5)`;
  check(realm, {
    [money('SAR')]: '\u20c15.00',
    [money('XBT', "notation: 'compact'")]: '₿5',
    [money('CAD', "currencyDisplay: 'narrowSymbol'")]: 'Can 5.00',
    [money('CAD', "currencyDisplay: 'code'")]: 'CAD 5.00',
  });
});

test('plural rules replace all of the old ones, wherever a form is chosen', () => {
  const realm = withAllData();
  check(realm, { "Intl.PluralRules.supportedLocalesOf('mi')": [] });
  realm.define('mi', { plurals: { one: 'n = 1' } });
  realm.define('en', { plurals: { one: 'n = 2' }, ordinals: {} });
  realm.define('ru', { plurals: { few: 'n = 7' } });
  check(realm, {
    "Intl.PluralRules.supportedLocalesOf('mi-NZ')": ['mi-NZ'],
    "new Intl.PluralRules('mi').select(1)": 'one',
    "new Intl.PluralRules('ru').resolvedOptions().pluralCategories": ['few', 'other'],
    "new Intl.PluralRules('ru').selectRange(1, 7)": 'few',
    "new Intl.PluralRules('en').selectRange(1, 2)": 'other',
    "new Intl.PluralRules('en', { type: 'ordinal' }).select(1)": 'other',
    "number('en', { style: 'unit', unit: 'day', unitDisplay: 'long' }, 2)": '2 day',
    "number('en', { style: 'currency', currency: 'EUR', currencyDisplay: 'name' }, 2)": '2.00 euro',
    "new Intl.RelativeTimeFormat('en').format(2, 'day')": 'in 2 day',
    "new Intl.DurationFormat('en', { style: 'long' }).format({ days: 2, hours: 1 })": '2 day, 1 hours',
  });
  assert.equal(
    realm.require<typeof Format>('intl402/format').forLocale('en').format('{0:plural one{a} other{b}}', 2),
    'a',
  );
});

test("styles hold as written, in ranges too, and a time's pattern sets the clock", () => {
  const realm = withAllData();
  realm.define('en', { dateStyles: { short: 'dd.MM.y' }, timeStyles: { short: "HH'h'mm" } });
  realm.define('th', { dateStyles: { short: 'y/M/d' } });
  check(realm, {
    "date('en', { dateStyle: 'short', timeStyle: 'short' })": '05.09.2024, 15h04',
    "dates('en', { dateStyle: 'short' }).formatRange(when, +when + day)": '05.09.2024 – 06.09.2024',
    "dates('en', { dateStyle: 'short' }).formatRange(when, +when + 1)": '05.09.2024',
    "dates('en', { timeStyle: 'short' }).formatRange(when, +when + 6e4)": '15h04 – 15h05',
    "date('en', { timeStyle: 'medium' })": '15:04:05',
    "date('en', { timeStyle: 'short', hour12: true })": '03:04 PM',
    "date('en-u-ca-japanese', { dateStyle: 'short', timeStyle: 'short' })": '9/5/6 R, 15h04',
    "date('th', { dateStyle: 'short' })": '2567/9/5',
  });
});

test("the app's text stays text", () => {
  for (const text of ['a|b=c', ';', '^^', '^^%41', '{0}{1}', "it's", "'", '"\\', '#¤%-_', '$&', '\ud83d', '😀\n']) {
    const realm = open('polyfill-force', 'locale-data/en');
    const quoted = `'x${text.replaceAll("'", "''")}x'`;
    realm.define('en', {
      months: { long: MONTHS.map(() => text) },
      dayPeriods: { pm: text },
      dateStyles: { short: `d${quoted}y` },
      timeStyles: { short: `h${quoted}a` },
      symbols: { decimal: text, percentSign: text },
      currencySymbols: { EUR: text },
    });
    const both = `5x${text}x2024, 3x${text}x${text}`;
    check(realm, {
      "date('en', { month: 'long' })": text,
      "date('en', { dateStyle: 'short', timeStyle: 'short' })": both,
      "dates('en', { dateStyle: 'short', timeStyle: 'short' }).formatRange(when, +when + day)": `${both} – 6${both.slice(1)}`,
      "date('en', { hour: 'numeric', minute: 'numeric', second: 'numeric', fractionalSecondDigits: 1, hour12: false })": `15:04:05${text}6`,
      "number('en', { style: 'percent', minimumFractionDigits: 1 }, 0.015)": `1${text}5${text}`,
      "number('en', { style: 'currency', currency: 'EUR' }, 1).replace('\\u00a0', '')": `${text}1${text}00`,
    });
  }
});

test('a new tag is known to every service, and takes the rest from its parent', async () => {
  const realm = open('polyfill');
  const { isSupported, loadLocale, setDataSource } = realm.require('intl402/helpers');
  realm.define('qaa', { parent: 'es-MX', months: { long: MONTHS } });
  realm.define('qab', { parent: 'qaa' });
  assert.equal(isSupported('DateTimeFormat', 'qaa'), false);
  setDataSource(readDataFile);
  assert.equal(await loadLocale(['qab-FR', 'en']), 'qab');
  for (const service of 'Collator DateTimeFormat DisplayNames DurationFormat ListFormat NumberFormat PluralRules RelativeTimeFormat Segmenter'.split(
    ' ',
  )) {
    check(realm, { [`Intl.${service}.supportedLocalesOf(['qaa', 'qab-FR', 'qac'])`]: ['qaa', 'qab-FR'] });
    assert.ok(isSupported(service, 'qab-FR'), service);
  }
  check(realm, {
    "date('qab', { dateStyle: 'long' })": '5 de m9 de 2024',
    "dates('qab-FR').resolvedOptions().locale": 'qab',
    "new Intl.ListFormat('qaa').format(['a', 'Iris'])": 'a e Iris',
    "new Intl.DurationFormat('qaa', { style: 'long' }).format({ days: 2, hours: 1 })": '2 días y 1 hora',
    "'ña'.localeCompare('nz', 'qaa')": 1,
  });
  assert.deepEqual(realm.warnings, []);
});

test('a parent given to a locale of CLDR replaces its data, but not that of its regions', () => {
  const realm = withAllData();
  realm.define('de', { parent: 'fr', symbols: { minusSign: '−' } });
  check(realm, {
    "date('de-DE', { month: 'long' }) + date('de-CH', { month: 'long' })": 'septembreSeptember',
    "number('de-CH', {}, -1)": '−1',
  });
});

test('data may come before or after, in any way', async () => {
  const ways: ((realm: Realm) => unknown)[] = [
    (realm) => realm.require('intl402/locale-data/en-GB'),
    (realm) => realm.require('intl402/locale-data/en-all'),
    (realm) => realm.runBundle({ locales: 'en-GB', features: 'DateTimeFormat', 'time-zones': 'none' }),
    (realm) => realm.require('intl402/helpers').setDataSource(readDataFile, { sync: true }),
    (realm) => (
      realm.require('intl402/helpers').setDataSource(readDataFile),
      realm.require('intl402/helpers').loadLocale('en-GB')
    ),
  ];
  for (const bringData of ways) {
    for (const isDataFirst of [true, false]) {
      const realm = open('date-time-format/polyfill');
      if (isDataFirst) await bringData(realm);
      realm.define('en-001', { months: { short: MONTHS } });
      if (!isDataFirst) await bringData(realm);
      check(realm, { "date('en-GB', { dateStyle: 'medium' })": '5 m9 2024' });
      assert.deepEqual(realm.warnings, []);
    }
  }
});

test('a definition wins over the host, which keeps the services and locales that do not show it', () => {
  const realm = open('polyfill', 'locale-data/en');
  realm.evaluate('var Numbers = Intl.NumberFormat');
  realm.define('en-GB', { months: { short: MONTHS } });
  check(realm, {
    "date('fr', { dateStyle: 'medium' })": '5 sept. 2024',
    "Intl.NumberFormat === Numbers && number('en-GB', { style: 'currency', currency: 'USD' }, 1)": 'US$1.00',
  });
  assert.deepEqual(realm.warnings, []);
  check(realm, { "date('en-GB', { dateStyle: 'medium' })": 'm9 5, 2024' });
  assert.match(realm.warnings.join(), /^[^"]*"en-GB" and falls back. Import "intl402\/locale-data\/en-GB"/);
  realm.require('intl402/locale-data/en-GB');
  check(realm, { "date('en-GB', { dateStyle: 'medium', timeZone: 'Pacific/Auckland' })": '6 m9 2024' });
});

test('a fault names its key and the cure, and changes nothing', () => {
  const realm = withAllData();
  realm.define('qaa', { parent: 'en' });
  realm.define('qab', { parent: 'qaa' });
  const faults: [tag: string, definition: object, message: RegExp][] = [
    [
      'en',
      { month: {} },
      /^RangeError: Cannot define "en": "month" is unknown. Expected one of the keys parent, months/,
    ],
    ['en', { months: { wide: MONTHS } }, /"months.wide" is unknown.*short, long, narrow/],
    ['en', { months: MONTHS }, /^TypeError.*months is a list/],
    ['en', { months: { long: MONTHS.slice(1) } }, /months.long has 11 names. Expected a list of 12/],
    ['en', { weekdays: { long: [...names('d', 6), null] } }, /^TypeError.*weekdays.long\[6\] is null/],
    ['en', { dayPeriods: { am: '' } }, /dayPeriods.am has 0 characters/],
    ['en', { dateStyles: { long: 'DD/MM/y' } }, /dateStyles.long is "DD\/MM\/y". It cannot have the field "DD"/],
    ['en', { dateStyles: { long: 'd of MMMM' } }, /field "o".*single quotes/],
    ['en', { dateStyles: { long: "d 'of MMMM" } }, /quote is not closed/],
    ['en', { timeStyles: { long: 'HH:MM' } }, /timeStyles.long.*"MM"/],
    ['en', { timeStyles: { long: 'mm:ss' } }, /timeStyles.long.*lacks/],
    ['en', { symbols: { decimal: '.', group: '.' } }, /symbols.decimal and symbols.group/],
    ['en', { currencySymbols: { EURO: '€' } }, /"currencySymbols.EURO" is unknown. Expected currency codes/],
    ['en', { currencySymbols: new Map() }, /^TypeError.*plain object/],
    ['en', { plurals: { single: 'n = 1' } }, /"plurals.single" is unknown/],
    ['en', { plurals: { one: 'n == 1' } }, /plurals.one is "n == 1". Expected a whole number from 0 up at "= 1"/],
    ['en', { plurals: { one: '' } }, /plurals.one is "". Expected a rule/],
    ['en', { ordinals: { other: 'n = 1' } }, /ordinals.other.*Leave it out/],
    ['en', { parent: 'en-GB' }, /parent is "en-GB". That makes a cycle: en > en-GB > en-001 > en/],
    ['qaa', { parent: 'qab' }, /cycle: qaa > qab > qaa/],
    ['qac', { parent: 'qac' }, /cycle/],
    ['qac', { parent: 'qad' }, /parent is "qad".*define that one first/],
    ['qac', {}, /parent is missing/],
    ['en-x-house', {}, /use a variant/],
    ['en_GB', {}, /"-" in place of "_"/],
  ];
  for (const [tag, definition, message] of faults) {
    assert.throws(() => realm.define(tag, { symbols: { minusSign: '!' }, ...definition }), message);
  }
  assert.throws(() => realm.define('en', undefined as never), /^TypeError.*It is undefined/);
  check(realm, {
    "number('en', {}, -1) + number('qab', {}, -1)": '-1-1',
    "Intl.NumberFormat.supportedLocalesOf('qac')": [],
  });
});

test('ES modules, CommonJS and scripts share the definitions', async () => {
  const script = bundle({ locales: 'de', features: 'NumberFormat,defineLocale', force: true });
  const code = `import { createRequire } from 'node:module';
    import { defineLocale } from 'intl402/define-locale';
    import { NumberFormat } from 'intl402/number-format';
    const require = createRequire(process.cwd() + '/');
    defineLocale('qaa', { parent: 'de', symbols: { group: '_' } });
    require('node:vm').runInThisContext(require('node:fs').readFileSync(${JSON.stringify(script)}, 'utf8'));
    intl402.defineLocale('qaa', { symbols: { decimal: '!' } });
    require('intl402').defineLocale('de', { symbols: { minusSign: '~' } });
    for (const Format of [NumberFormat, Intl.NumberFormat, require('intl402').NumberFormat]) console.log(new Format('qaa').format(-1234.5));`;
  const finished = await execute(process.execPath, ['--input-type=module', '-e', code], { cwd: ROOT });
  assert.equal(outputOf('Node', finished), '~1_234!5\n'.repeat(3));
});
