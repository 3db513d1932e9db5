/** A sweep over every locale that a service offers. */
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import * as intl402 from 'intl402';
import { findAliases, listSliceIds, PLURAL_LOCALES } from '../../scripts/lib/locales.ts';
import { readMainXml } from '../../scripts/lib/sources.ts';

const { DateTimeFormat, DisplayNames, DurationFormat, ListFormat, NumberFormat, PluralRules, RelativeTimeFormat } =
  intl402;

const IDS = listSliceIds();
const TAGS = [...IDS, ...findAliases().keys()];

const require = createRequire(import.meta.url);
for (const tag of TAGS) require(`intl402/locale-data/${tag}`);

const reports: string[] = [];
intl402.onMissingData((report) => reports.push(report.message));

/** The languages in which `isRootText` holds for every locale that `supported` has. */
function findLanguagesOfRootText(supported: string[], isRootText: (locale: string) => boolean): string[] {
  const languageOf = (locale: string): string => locale.split('-')[0];
  const translated = new Set(supported.filter((locale) => !isRootText(locale)).map(languageOf));
  return supported.filter((locale) => !translated.has(languageOf(locale)));
}

test("no offered locale has the root's names of months", () => {
  const supported = DateTimeFormat.supportedLocalesOf(TAGS);
  assert.ok(supported.length > 950, `${supported.length} tags`);
  for (const locale of supported) {
    const options = { calendar: 'gregory', timeZone: 'UTC' };
    const formats = [
      new DateTimeFormat(locale, { ...options, dateStyle: 'long' }),
      new DateTimeFormat(locale, { ...options, month: 'long' }),
    ];
    for (let month = 0; month < 12; month++) {
      const texts = formats.map((format) => format.format(Date.UTC(2001, month)));
      const placeholder = /M\d\d/.exec(texts.join())?.[0];
      // Kako's own file has "M11" for November.
      if (placeholder)
        assert.ok(readMainXml(locale.split('-')[0]).includes(`>${placeholder}<`), `${locale}: ${texts.join()}`);
    }
  }
});

test("no offered language has nothing but the root's lists, relative times or names", () => {
  const isRootList = (locale: string): boolean =>
    (['conjunction', 'disjunction', 'unit'] as const).every((type) =>
      (['long', 'short', 'narrow'] as const).every((style) =>
        /^a(, | )b(, or |, | )c a(, | or | )b$/.test(
          [
            ['a', 'b', 'c'],
            ['a', 'b'],
          ]
            .map((list) => new ListFormat(locale, { type, style }).format(list))
            .join(' '),
        ),
      ),
    );
  assert.deepEqual(findLanguagesOfRootText(ListFormat.supportedLocalesOf(IDS), isRootList), []);

  const isRootTime = (locale: string): boolean => {
    const format = new RelativeTimeFormat(locale, { numeric: 'auto', numberingSystem: 'latn' });
    const texts = (['day', 'year'] as const).flatMap((unit) =>
      [-1, 0, 1, 5].map((value) => format.format(value, unit)),
    );
    return texts.join() === 'yesterday,today,tomorrow,+5 d,last year,this year,next year,+5 y';
  };
  assert.deepEqual(findLanguagesOfRootText(RelativeTimeFormat.supportedLocalesOf(IDS), isRootTime), []);

  const hasNoName = (locale: string): boolean => {
    const names = new DisplayNames(locale, { type: 'language', fallback: 'none' });
    return [locale.split('-')[0], 'en'].every((language) => names.of(language) === undefined);
  };
  assert.deepEqual(findLanguagesOfRootText(DisplayNames.supportedLocalesOf(IDS), hasNoName), []);
});

test('PluralRules offers the languages that have rules, and no others', () => {
  const languages = [...new Set([...TAGS, ...PLURAL_LOCALES])].filter((tag) => !tag.includes('-') && tag !== 'und');
  const expected = intl402.getCanonicalLocales(languages.filter((language) => PLURAL_LOCALES.includes(language)));
  assert.deepEqual(PluralRules.supportedLocalesOf(languages, { localeMatcher: 'lookup' }), expected);
  const counts = ['smi', 'guw', 'nah', 'ars', 'dv'].map((locale) =>
    [0, 1, 2].map((count) => new PluralRules(locale).select(count)).join(),
  );
  assert.deepEqual(counts, ['other,one,two', 'one,one,other', 'other,one,other', 'zero,one,two', 'other,one,other']);
});

test('a locale without data gives way to the next choice, or to its language', () => {
  const expected = {
    aa: 'de',
    smi: 'de',
    'mn-CN': 'mn',
    'az-IR': 'az',
    'ha-SD': 'ha',
    'zh-Latn': 'zh',
    'mn-Mong-MN': 'mn-Mong-MN',
  };
  for (const [tag, locale] of Object.entries(expected)) {
    for (const Service of [DateTimeFormat, NumberFormat, DurationFormat, RelativeTimeFormat]) {
      assert.equal(new Service([tag, 'de']).resolvedOptions().locale, locale, `${Service.name} for ${tag}`);
    }
  }
  assert.equal(new intl402.Collator('az-TR').compare('ı', 'i'), -1);
});

test('a service keeps to its locale where a service that it builds on lacks it', () => {
  intl402.setDefaultLocale('de');
  assert.deepEqual(ListFormat.supportedLocalesOf('rw'), []);
  assert.equal(new DurationFormat('rw', { style: 'long' }).format({ hours: 1, minutes: 2 }), '1 h, 2 min');
  intl402.setDefaultLocale();
});

test('no pattern of a numbering system has words', () => {
  for (const locale of NumberFormat.supportedLocalesOf(IDS)) {
    for (const numberingSystem of ['arab', 'arabext', 'deva', 'latn']) {
      for (const style of ['decimal', 'percent'] as const) {
        assert.doesNotMatch(new NumberFormat(locale, { numberingSystem, style }).format(-1234.5), /\p{L}/u, locale);
      }
    }
  }
});

/** A value of each plural category in any language, and those that compact patterns spell out. */
const VALUES = [0, 0.5, 1, 2, 3, 11, 100, 1000, 2000, 1e6];

test('every negative number differs from its positive', () => {
  // Forms without a number are those of "one", "two" and "zero", so a region adds nothing to its language.
  const languages = NumberFormat.supportedLocalesOf(IDS.filter((id) => !/-([A-Z]{2}|\d{3})/.test(id)));
  const units = intl402.supportedValuesOf('unit').concat('day-per-week');
  const everywhere: intl402.NumberFormatOptions[] = [
    {},
    { style: 'percent' },
    { style: 'currency', currency: 'EUR', currencySign: 'accounting' },
    { style: 'currency', currency: 'USD', currencyDisplay: 'name' },
    { style: 'currency', currency: 'USD', notation: 'compact' },
    { notation: 'compact', compactDisplay: 'long' },
    { style: 'unit', unit: 'hour', unitDisplay: 'long', notation: 'compact' },
  ];
  const check = (locale: string, options: intl402.NumberFormatOptions, values: number[]): void => {
    const { format } = new NumberFormat(locale, options);
    for (const value of values) {
      if (format(-value) === format(value)) assert.fail(`${locale} ${JSON.stringify(options)}: ${format(-value)}`);
    }
  };
  for (const locale of NumberFormat.supportedLocalesOf(IDS)) {
    for (const options of everywhere) check(locale, options, VALUES);
  }
  for (const locale of languages) {
    for (const unitDisplay of ['long', 'short', 'narrow'] as const) {
      for (const unit of units) check(locale, { style: 'unit', unit, unitDisplay }, [0, 1, 2, 3]);
    }
  }
});

test('every negative duration differs from its positive', () => {
  const fields = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds', 'milliseconds'];
  for (const locale of DurationFormat.supportedLocalesOf(IDS)) {
    for (const style of ['long', 'short', 'narrow', 'digital'] as const) {
      const format = new DurationFormat(locale, { style });
      for (const field of fields) {
        for (const count of [1, 2, 3]) {
          const [negative, positive] = [-count, count].map((value) => format.format({ [field]: value }));
          if (negative === positive) assert.fail(`${locale} ${style} ${field}: ${negative}`);
        }
      }
    }
  }
});

test('a form without a number hides no sign of any kind', () => {
  const hours = { style: 'unit', unit: 'hour', unitDisplay: 'long' } as const;
  const typesOf = (parts: { type: string }[]): string[] =>
    parts.map((part) => part.type).filter((type) => type !== 'literal');
  assert.deepEqual(typesOf(new NumberFormat('he', hours).formatToParts(2)), ['unit']);
  assert.deepEqual(typesOf(new NumberFormat('he', { ...hours, signDisplay: 'never' }).formatToParts(-2)), ['unit']);
  assert.deepEqual(typesOf(new NumberFormat('he', { ...hours, signDisplay: 'always' }).formatToParts(2)), [
    'plusSign',
    'integer',
    'unit',
  ]);
  assert.deepEqual(typesOf(new NumberFormat('ar', hours).formatRangeToParts(2, 2)), [
    'approximatelySign',
    'integer',
    'unit',
  ]);
  assert.equal(new NumberFormat('he', hours).format(-2), '\u200e-2 שעות');
});

test('nothing is reported as missing when all is loaded', () => {
  for (const tag of TAGS) new DateTimeFormat(tag, { timeZone: 'UTC' }).resolvedOptions();
  assert.deepEqual(reports, []);
});
