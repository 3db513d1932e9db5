import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import fc from 'fast-check';
import { DisplayNames, type DisplayNamesOptions, type DisplayNamesType } from 'intl402/display-names';
import { LOCALES } from '../../../scripts/lib/locales.ts';
import { readMain, readText } from '../../../scripts/lib/sources.ts';
import { decodeTable } from '../../core/src/data/tables.ts';
import { withoutAlias } from '../../core/src/locales/locale-index.ts';
import { canonicalCodeForDisplayNames } from '../src/canonical-code.ts';
import { findName, findNameOfAnyCode } from '../src/find-name.ts';
import { initializeDisplayNames } from '../src/initialize.ts';
import { parseLanguageCode } from '../src/language-code.ts';

const require = createRequire(import.meta.url);
for (const locale of LOCALES) require(`intl402/display-names/locale-data/${locale}`);

const TYPES: DisplayNamesType[] = ['language', 'region', 'script', 'currency', 'calendar', 'dateTimeField'];

function codesWithNames(locale: string, section: string): string[] {
  return Object.keys(decodeTable(require(`intl402/data/display-names/${locale}.json`).data[section] ?? ''));
}

const EXAMPLES: [locale: string, options: DisplayNamesOptions, code: string, expected: string | undefined][] = [
  ['en', { type: 'language' }, 'de-AT', 'Austrian German'],
  ['en', { type: 'language', languageDisplay: 'standard' }, 'de-AT', 'German (Austria)'],
  ['en', { type: 'language', style: 'narrow' }, 'EN-us', 'US English'],
  ['en', { type: 'language' }, 'zh-Hant-TW', 'Chinese (Traditional, Taiwan)'],
  ['en', { type: 'language' }, 'de-CH-1901', 'Swiss High German (Traditional German orthography)'],
  ['en', { type: 'language' }, 'sh', 'Serbian (Latin)'],
  ['en', { type: 'language' }, 'und', 'Unknown language'],
  ['en', { type: 'language' }, 'xx-us', 'xx (United States)'],
  ['en', { type: 'language', fallback: 'none' }, 'en-QQ', undefined],
  ['zh', { type: 'language' }, 'en-CC', '英语（科科斯［基林］群岛）'],
  ['eo', { type: 'language' }, 'fr', 'franca'],
  ['en', { type: 'region' }, 'us', 'United States'],
  ['en', { type: 'region', style: 'short' }, 'GB', 'UK'],
  ['en', { type: 'region' }, 'UK', 'United Kingdom'],
  ['en', { type: 'region' }, 'qq', 'QQ'],
  ['de-CH', { type: 'region' }, 'GB', 'Vereinigtes Königreich'],
  ['en', { type: 'script' }, 'lATN', 'Latin'],
  ['vi', { type: 'script' }, 'Zsym', 'Biểu tượng | Ký hiệu'],
  ['fr', { type: 'currency' }, 'chf', 'franc suisse'],
  ['en', { type: 'calendar' }, 'GREGORY', 'Gregorian Calendar'],
  ['en', { type: 'calendar' }, 'ethiopic-amete-alem', 'Ethiopic Amete Alem Calendar'],
  ['en', { type: 'calendar', fallback: 'none' }, 'core', undefined],
  ['cs', { type: 'dateTimeField', style: 'narrow' }, 'timeZoneName', 'pásmo'],
  ['cs', { type: 'dateTimeField', style: 'narrow' }, 'weekOfYear', 'týd.'],
];

test('names of every type', () => {
  for (const [locale, options, code, expected] of EXAMPLES) {
    assert.equal(new DisplayNames(locale, options).of(code), expected, `${code} in ${locale}`);
  }
});

/** CLDR's name for the language of `code` together with one of its other subtags, or "". */
function findDialectName(locale: string, code: string): string {
  const { languages } = readMain('localenames', withoutAlias(locale), 'languages').localeDisplayNames;
  const [language, ...qualifiers] = code.split('-');
  return qualifiers.map((subtag) => languages[`${language}-${subtag}`]).find(Boolean) ?? '';
}

test("CLDR's localeDisplayName.txt, for the codes without extensions", () => {
  const text = readText('cldr/3rdparty/cldr/common/testData/localeIdentifiers/localeDisplayName.txt');
  const settings: Record<string, string> = {};
  let checked = 0;
  for (const line of text.split('\n')) {
    const setting = /^@(\w+)=(.*)/.exec(line);
    if (setting) settings[setting[1]] = setting[2].replaceAll('_', '-');
    const [, code, expected] = /^([\w-]+); (.*)/.exec(line) ?? [];
    if (!code || /-.-/.test(code) || settings.locale === 'root') continue;
    const options = { type: 'language', languageDisplay: settings.languageDisplay } as DisplayNamesOptions;
    const names = new DisplayNames(settings.locale, options);
    // CLDR's generator puts brackets into a dialect's own name too. UTS #35 and ICU do so in qualifiers only.
    const dialect = options.languageDisplay === 'dialect' ? findDialectName(settings.locale, code) : '';
    const bracketed = dialect.replace(/[()（）]/g, (mark) => '[]［］'['()（）'.indexOf(mark)]);
    assert.equal(names.of(code), expected.replace(bracketed, dialect), `${code} in ${settings.locale}`);
    checked++;
  }
  assert.ok(checked > 1800);
});

test('every code in the data is canonical, which the direct lookup relies on', () => {
  for (const type of TYPES) {
    const sections = [type, `${type}-short`];
    const codes = LOCALES.flatMap((locale) => sections.flatMap((section) => codesWithNames(locale, section)));
    for (const code of new Set(codes)) {
      const canonical =
        type === 'language' ? parseLanguageCode(code).canonical : canonicalCodeForDisplayNames(type, code);
      assert.equal(canonical, code);
    }
  }
});

test('the direct lookup equals the general path', () => {
  const options = fc.record({
    type: fc.constantFrom(...TYPES),
    style: fc.constantFrom('long', 'short', 'narrow'),
    fallback: fc.constantFrom('code', 'none'),
    languageDisplay: fc.constantFrom('dialect', 'standard'),
  });
  const property = fc.property(fc.constantFrom(...LOCALES), options, (locale, chosen) => {
    const slots = initializeDisplayNames(locale, chosen);
    for (const code of codesWithNames('en', chosen.type)) {
      assert.equal(findName(slots, code), findNameOfAnyCode(slots, code));
    }
  });
  fc.assert(property, { seed: 402 });
});

test('any code gives a name or a RangeError', () => {
  const subtags = fc.constantFrom('en', 'Latn', 'US', '419', 'u', 'x', '1996', '', '__proto__', 'valueOf', '\ud800');
  const codes = fc.oneof(
    fc.string(),
    fc.array(subtags, { maxLength: 4 }).map((list) => list.join('-')),
  );
  const property = fc.property(fc.constantFrom(...TYPES), codes, (type, code) => {
    try {
      return typeof new DisplayNames('en', { type }).of(code) === 'string';
    } catch (error) {
      return error instanceof RangeError;
    }
  });
  fc.assert(property, { seed: 402, numRuns: 2000 });
});

test('errors name the cause', () => {
  assert.throws(() => new DisplayNames('en', {} as never), { name: 'TypeError', message: /needs the option "type"/ });
  assert.throws(() => new DisplayNames('en', { type: 'language' }).of('en-u-nu-thai'), /without extensions/);
  assert.throws(() => new DisplayNames('en', { type: 'region' }).of('USA'), /"USA".*two letters/);
});
