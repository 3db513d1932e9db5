import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Locale, matchLocale as fromRoot } from 'intl402';
import { matchLocale } from 'intl402/match-locale';
import { LOCALES, maximize } from '../../../scripts/lib/locales.ts';
import { parseAnyName, parseName } from '../src/likely-locale.ts';

/** Each is what is wanted, the app's list, and the answer. ICU4J 72 gives the same, except for variants. */
const CASES = [
  ['pt-PT,en', 'en pt-BR', 'pt-BR'],
  ['pt', 'pt-PT pt-BR', 'pt-BR'],
  ['pt-AO', 'pt-BR pt-PT', 'pt-PT'],
  ['no', 'en nb', 'nb'],
  ['nb', 'da no', 'no'],
  ['nn,en', 'nb en', 'en'],
  ['zh-TW', 'zh zh-Hant', 'zh-Hant'],
  ['zh-MO', 'zh-TW zh-HK zh-CN', 'zh-HK'],
  ['zh-TW', 'zh-CN', undefined],
  ['es-MX', 'es es-AR es-419', 'es-419'],
  ['es-GQ', 'es-419 es', 'es'],
  ['es-001', 'es-MX es', 'es'],
  ['en-AU', 'en en-IN en-GB', 'en-GB'],
  ['en-CA', 'en-GB en', 'en'],
  ['en-US', 'en en-US', 'en-US'],
  ['en', 'en-US en', 'en'],
  ['de-CH', 'de-AT de-DE', 'de-DE'],
  ['de-CH,fr', 'fr de', 'de'],
  ['gsw', 'fr de', 'de'],
  ['de', 'gsw', undefined],
  ['ar-DZ', 'ar-EG ar-MA', 'ar-MA'],
  ['sr-ME', 'sr sr-Latn', 'sr-Latn'],
  ['iw', 'en he', 'he'],
  ['he', 'en iw', 'iw'],
  ['tl', 'fil', 'fil'],
  ['cy', 'fr en', 'en'],
  ['cy,fr', 'en fr', 'fr'],
  ['tok-Latn,qaa-FR', 'en qaa', 'qaa'],
  ['en-XA', 'en', undefined],
  ['en-GB', 'en-XA en-IN', 'en-IN'],
  ['ca-valencia', 'ca ca-valencia', 'ca-valencia'],
  ['ca', 'ca-valencia ca', 'ca'],
] as const;

test('the nearest translation wins', () => {
  for (const [requested, available, expected] of CASES) {
    assert.equal(matchLocale(requested.split(','), available.split(' ')), expected, requested);
    assert.equal(fromRoot(requested, available.split(' '), 'none'), expected ?? 'none', requested);
  }
});

test("every locale of CLDR has CLDR's likely subtags, and finds itself among all", () => {
  for (const locale of LOCALES.filter((each) => each !== 'und')) {
    const [{ script, region }, expected] = [parseName(locale)!, maximize(locale)];
    assert.equal(`${script}-${region}`, `${expected.script}-${expected.region}`.toLowerCase(), locale);
    assert.equal(matchLocale(locale, LOCALES), locale);
  }
});

test('names are taken as devices write them, and given back as the app spelt them', () => {
  const app = ['EN', 'pt_BR', 'zh-hant', 'sr-Latn', 'sr', 'nn', 'de'];
  const names = [
    'de_DE.UTF-8',
    'zh_TW_#Hant',
    'sr_RS@latin',
    'no_NO_NY',
    'pt-PT-u-hc-h23',
    'en_US@calendar=roc;hours=h23',
  ];
  assert.deepEqual(
    names.map((name) => matchLocale(name, app)),
    ['de', 'zh-hant', 'sr-Latn', 'nn', 'pt_BR', 'EN'],
  );
  assert.equal(matchLocale(new Intl.Locale('de-AT'), app), 'de');
  assert.equal(matchLocale([new Locale('fr'), new Locale('pt')], app), 'pt_BR');
});

test("a header's weights give the order", () => {
  const match = (header: string): string => matchLocale(header, ['en', 'de', 'fr'], 'none');
  assert.equal(match('da, en-GB;q=0.8'), 'en');
  assert.equal(match('de;q=0.5, fr ; Q = 0.9 ,en;q=0.1'), 'fr');
  assert.equal(match('en;q=0.1,fr;q=0.5,de;q=0.5'), 'fr');
  assert.equal(match('de;q=0, fr;q=0.001'), 'fr');
  assert.equal(match('de;q=0.000'), 'none');
  assert.equal(match('fr,de;q=7'), 'fr');
  assert.equal(match('de;q=high,,*;q=0.9, ;, <b>, x-klingon, fr;q=0.1'), 'fr');
  assert.equal(match('*'), 'none');
});

test('a huge request is cut short, and never in the middle of a tag', () => {
  const app = ['de', 'fi'];
  assert.equal(matchLocale(`de,${'fi;q=0.5,'.repeat(1e6)}`, app), 'de');
  assert.equal(matchLocale(`${','.repeat(5000)}de`, app), undefined);
  assert.equal(matchLocale(`${','.repeat(4094)}fil`, app), undefined);
  assert.equal(matchLocale(`${','.repeat(4094)}fi`, app), 'fi');
  assert.equal(matchLocale(Object.assign([], { length: 2 ** 31 }), app), undefined);
});

test('nothing that a user sends throws, and the answer is a member or the fallback', () => {
  const app = ['en', 'de-AT', 'zh-Hant'];
  const pieces = 'en de zh Hant AT - _ , ; q= 0.5 @ # . * u x __proto__ constructor'.split(' ');
  const header = fc.array(fc.constantFrom(...pieces, ' '), { maxLength: 12 }).map((list) => list.join(''));
  const property = fc.property(fc.oneof(header, fc.array(header), fc.anything()), (requested) =>
    [...app, 'none'].includes(matchLocale(requested as string, app, 'none')),
  );
  fc.assert(property, { seed: 26, numRuns: 3000 });
});

test("a fault in the app's list is an error, whatever is asked for", () => {
  assert.throws(() => matchLocale('en', ['en', 'not a tag']), { name: 'RangeError', message: /"not a tag"/ });
  assert.equal(matchLocale('en', ['en', 'de']), 'en');
  assert.throws(() => matchLocale('en', ['en', 'd']), RangeError);
  assert.throws(() => matchLocale('', ['en', '']), RangeError);
  assert.throws(() => matchLocale('en', [undefined as never]), RangeError);
  assert.throws(() => matchLocale('en', 'en' as never), { name: 'TypeError', message: /an array/ });
  assert.equal(matchLocale('en', [], 'de'), 'de');
});

test('a list that has changed is read again', () => {
  const app = ['en', 'de'];
  assert.equal(matchLocale('fr', app), undefined);
  app[1] = 'fr';
  assert.equal(matchLocale('fr', app), 'fr');
  app[1] = 'it';
  assert.equal(matchLocale('fr', app), undefined);
  app.reverse();
  assert.equal(matchLocale('it', app), 'it');
  app.push('?');
  for (const _ of 'ab') assert.throws(() => matchLocale('fr', app), RangeError);
});

test('the quick way to read a name equals the general one', () => {
  const subtags =
    'en zh sr iw sh sgn hy EN xyz und Hant latn Qaai Zzzz TW us UK SU DD ZZ XA 419 840 1996 u x_y a.b @latin'.split(
      ' ',
    );
  const names = fc.array(fc.constantFrom(...subtags, '', ' '), { maxLength: 3 }).map((list) => list.join('-'));
  fc.assert(
    fc.property(names, (name) => assert.deepEqual(parseName(name), parseAnyName(name))),
    { seed: 26, numRuns: 5000 },
  );
});

test('a list of plain names is read as the header that joins them', () => {
  const tags = fc.array(fc.constantFrom(...LOCALES, '', '*', ' de'), { maxLength: 40 });
  const property = fc.property(tags, fc.subarray(LOCALES.slice()), (requested, app) => {
    assert.equal(matchLocale(requested, app), matchLocale(`${requested.join()},`, app));
  });
  fc.assert(property, { seed: 26, numRuns: 100 });
});

test('an array that is changed in place gives the answers of a fresh one', () => {
  const tag = fc.constantFrom('en', 'en-GB', 'de', 'de-AT', 'iw', 'he');
  const app = ['en', 'de', 'he', 'fr', 'it'];
  const property = fc.property(fc.nat(4), tag, fc.array(tag, { maxLength: 2 }), (index, member, requested) => {
    app[index] = member;
    assert.equal(matchLocale(requested, app), matchLocale(requested, [...app, 'ko']));
  });
  fc.assert(property, { seed: 26, numRuns: 1000 });
});
