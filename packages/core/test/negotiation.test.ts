import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { encodeLacking } from '../../../scripts/lib/coverage.ts';
import { listSliceIds, parentOf } from '../../../scripts/lib/locales.ts';
import { createSlice } from '../../../scripts/lib/slicer.ts';
import { registerSlices } from '../src/data/available.ts';
import { onMissingData } from '../src/data/missing-data.ts';
import { withKeys } from '../src/locales/extension-keys.ts';
import { isKnownMember } from '../src/locales/locale-index.ts';
import { tagFromLocaleName } from '../src/locales/locale-names.ts';
import { findMissingLocale } from '../src/locales/matchers.ts';
import { numberingSystemKey } from '../src/locales/numbering-systems.ts';
import { resolveLocale } from '../src/locales/resolve-locale.ts';
import { defineService } from '../src/locales/service.ts';
import { setDefaultLocale } from '../src/locales/set-default-locale.ts';

const reports = [];
onMissingData((report) => reports.push(report));

let kinds = 0;

/** A service of its own, for which only `locales` are loaded. */
function serviceWith(...locales) {
  const service = defineService('Sample', `sample-${kinds++}`, {}, withKeys([numberingSystemKey]));
  const load = (locale) => {
    const parent = parentOf(locale);
    registerSlices([createSlice(service.kind, locale, {}, [], parent === 'und' ? '' : parent)]);
  };
  locales.forEach(load);
  const resolve = (requested, matcher = 'best fit', nu) => resolveLocale(service, [requested].flat(), matcher, [nu]);
  return { load, resolve };
}

test('best fit knows parents and scripts', () => {
  const { resolve } = serviceWith('es', 'es-419', 'zh', 'zh-Hant', 'en', 'en-001', 'no');
  const expected = {
    'es-GT': 'es-419',
    'zh-TW': 'zh-TW',
    'zh-HK': 'zh-Hant',
    'en-NZ': 'en-001',
    'en-US': 'en-US',
    nb: 'no',
  };
  for (const [requested, locale] of Object.entries(expected)) assert.equal(resolve(requested).locale, locale);
  assert.equal(resolve('zh-TW').data.id, 'zh-Hant');
  assert.equal(resolve('zh-Hans-CN').data.id, 'zh');
  assert.equal(resolve('es-GT', 'lookup').locale, 'es');
});

test("best fit sees the region behind a language's usual script", () => {
  const { resolve } = serviceWith(
    'ar',
    'ar-EG',
    'kk',
    'kk-KZ',
    'en',
    'en-001',
    'en-GB',
    'es',
    'es-419',
    'zh',
    'zh-Hant',
  );
  const expected = {
    'en-Latn-GB': 'en-GB',
    'en-Latn-NZ': 'en-001',
    'es-Latn-MX': 'es-419',
    'ar-Arab-EG': 'ar-EG',
    'ar-Latn-EG': 'ar',
    'en-Cyrl-GB': 'en',
    'en-Latn': 'en',
    'kk-Latn-KZ': 'kk',
    'zh-Hans-TW': 'zh-Hans',
  };
  for (const [requested, locale] of Object.entries(expected)) assert.equal(resolve(requested).locale, locale);
  assert.equal(resolve('en-Latn-GB', 'lookup').locale, 'en');
});

test('a script makes its language available, which is still reported', () => {
  const { load, resolve } = serviceWith('cy', 'sr-Latn');
  reports.length = 0;
  for (const matcher of ['lookup', 'best fit']) {
    const { locale, data } = resolve(['sr-RS', 'cy'], matcher);
    assert.deepEqual([locale, data.id], ['sr', 'sr-Latn']);
  }
  assert.deepEqual(
    reports.map((report) => report.id),
    ['sr'],
  );
  load('sr');
  assert.equal(resolve('sr').data.id, 'sr');
});

test('a locale that the service lacks is neither chosen nor reported', () => {
  const lacks = encodeLacking((locale) => !/^(aa|ab|mn-Mong)(-|$)/.test(locale));
  const service = defineService('Sample', 'lacking', { lacks });
  registerSlices(['aa', 'gv', 'mn-Mong'].map((locale) => createSlice(service.kind, locale, {})));
  const resolve = (...requested) => resolveLocale(service, requested, 'best fit', []).locale;
  assert.deepEqual([resolve('aa-DJ', 'gv'), resolve('aa'), resolve('mn-CN')], ['gv', 'gv', 'gv']);
  const missing = ['aa', 'ab', 'mn-CN', 'gv-IM'].map((tag) => findMissingLocale(service, tag));
  assert.deepEqual(missing, [undefined, undefined, 'mn', undefined]);
});

test('a set of locales reads back, and holds no language that CLDR lacks', () => {
  const locales = listSliceIds();
  const property = fc.property(fc.subarray(locales), (members) => {
    const set = encodeLacking((locale) => !members.includes(locale));
    assert.deepEqual(
      [...locales, 'tlh', 'constructor'].filter((locale) => isKnownMember(set, locale)),
      members,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 10 });
});

test("Java's names", () => {
  const expected = {
    no_NO_NY: 'nn-NO',
    ja_JP_JP: 'ja-JP',
    'th_TH_TH_#u-nu-thai': 'th-TH',
    es_ES_Traditional_WIN: 'es-ES',
    de__POSIX: 'de',
    'sr_RS_X_#Latn': 'sr-Latn-RS',
    'sr__#Latn': 'sr-Latn',
    'en_GB_#Latn': 'en-Latn-GB',
    iw_IL: 'he-IL',
    en_: undefined,
    _US: undefined,
    'no such_US_x': undefined,
  };
  for (const [name, tag] of Object.entries(expected)) assert.equal(tagFromLocaleName(name), tag, name);
});

test('an earlier preference wins, even by a fallback', () => {
  assert.equal(serviceWith('en', 'sv').resolve(['en-NZ', 'sv']).locale, 'en');
});

test('a keyword stays in the locale unless an option overrides it', () => {
  const { resolve } = serviceWith('de');
  assert.equal(resolve('de-u-ca-roc-nu-thai').locale, 'de-u-nu-thai');
  assert.equal(resolve('de-u-nu-thai', 'best fit', 'THAI').locale, 'de-u-nu-thai');
  assert.equal(resolve('de-u-nu-thai', 'best fit', 'bogus').values.nu, 'thai');
  const overridden = resolve('de-u-nu-thai', 'best fit', 'deva');
  assert.deepEqual([overridden.locale, overridden.values.nu], ['de', 'deva']);
});

test('a locale that is not loaded is reported once, and found once it is loaded', () => {
  const { load, resolve } = serviceWith('cy');
  reports.length = 0;
  assert.equal(resolve('fi-FI').locale, 'cy');
  assert.equal(resolve(['fi', 'tlh']).locale, 'cy');
  assert.deepEqual(
    reports.map((report) => [report.id, report.flag]),
    [['fi', '--locales fi']],
  );
  assert.match(reports[0].message, /"intl402\/locale-data\/fi"/);
  load('fi');
  assert.equal(resolve('fi-FI').locale, 'fi-FI');
});

test('the default is the chosen locale where it is loaded, else the first loaded', () => {
  const { resolve } = serviceWith('cy', 'fo');
  assert.equal(resolve([]).locale, 'cy');
  setDefaultLocale('fo_FO.UTF-8');
  assert.equal(resolve([]).locale, 'fo-FO');
  setDefaultLocale('kl');
  assert.equal(resolve([]).locale, 'cy');
  assert.equal(reports.at(-1).id, 'kl');
  assert.throws(() => setDefaultLocale('no such'), /^RangeError.*"no such"/);
  setDefaultLocale();
});

test('with nothing loaded, the root serves', () => {
  assert.equal(serviceWith().resolve('ja').locale, 'und');
});
