import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import fc from 'fast-check';
import { Collator } from 'intl402/collator';
import { StringSearch, type StringSearchOptions } from 'intl402/string-search';
import { createRandom } from '../../../scripts/lib/random.ts';
import { readJson } from '../../../scripts/lib/sources.ts';
import { anyFlags, anyLocale, collatorOptions, textAndPattern, textOf } from './texts.ts';

const LOCALES = `am ar az az-Cyrl bn bo ca chr cs cy da de el en es fa ff-Adlm fi gu he hi hr hu hy is ja ka kk km kn ko
  ks ks-Deva lo lt ml mn mni mr my or pa pl ru sat si sk sq sr sr-Latn sv ta te th tr uk ur uz uz-Arab uz-Cyrl vi yo zh
  zh-Hant`.split(/\s+/);
const require = createRequire(import.meta.url);
for (const locale of LOCALES) require(`intl402/collator/locale-data/${locale}`);
for (const id of ['th', 'lo', 'km', 'my', 'zh']) require(`intl402/dictionaries/${id}`);

function namesIn(locale: string): string[] {
  return ['languages', 'territories'].flatMap((kind) => {
    const { localeDisplayNames } = readJson(`cldr-localenames-full/main/${locale}/${kind}.json`).main[locale];
    return Object.values<string>(localeDisplayNames[kind]);
  });
}

function prefixesOf(text: string): string[] {
  return Array.from(text, (_, index) => [...text].slice(0, index + 1).join(''));
}

function findTyped(locale: string, options: StringSearchOptions, text: string, pattern: string): string {
  const matches = new StringSearch(locale, { ...options, typeAhead: true }).findAll(text, pattern);
  return matches.map(({ start, end }) => text.slice(start, end)).join(' ');
}

test("each prefix of a name from CLDR finds it, and filter equals find, in every locale's script", () => {
  const random = createRandom(15);
  const others = fc.sample(fc.tuple(collatorOptions, anyFlags), { seed: 15, numRuns: LOCALES.length });
  for (const [place, locale] of LOCALES.entries()) {
    const all = namesIn(locale);
    for (const options of [{}, { usage: 'sort' } as const, { ...others[place][0], ...others[place][1] }]) {
      const names = random.list(12, () => random.pick(all));
      const search = new StringSearch(locale, { ...options, typeAhead: true });
      const index = search.index(names);
      for (const name of names) {
        for (const prefix of new Set([...prefixesOf(name), ...prefixesOf(name.normalize('NFD'))])) {
          const label = JSON.stringify([locale, options, name, prefix]);
          assert.ok(search.startsWith(name, prefix), label);
          const found = names.map((text, row) => ({ index: row, ...search.find(text, prefix) }));
          assert.deepEqual(
            index.filter(prefix),
            found.filter((match) => 'start' in match),
            label,
          );
        }
      }
    }
  }
});

test('each prefix of a hard text finds it, unless it is ignorable', () => {
  const property = fc.property(anyLocale, collatorOptions, anyFlags, textOf(10), (locale, options, flags, text) => {
    const search = new StringSearch(locale, { ...options, ...flags, typeAhead: true });
    const { compare } = new Collator(locale, options);
    for (const prefix of prefixesOf(text)) {
      if (compare(prefix, '') !== 0) assert.equal(search.startsWith(text, prefix), true, prefix);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('a match begins with something that equals the pattern', () => {
  let found = 0;
  const property = fc.property(anyLocale, collatorOptions, textAndPattern(12), (locale, options, [text, pattern]) => {
    // A slice cannot show that a mark at its start is ignored along with the punctuation before it.
    fc.pre(!options.ignorePunctuation && !pattern.endsWith('\ud83d'));
    const { compare } = new Collator(locale, options);
    const search = new StringSearch(locale, { ...options, typeAhead: true, overlapping: true });
    for (const { start, end } of search.findAll(text, pattern)) {
      const match = text.slice(start, end);
      // A pattern may also end inside an expansion, or at a consonant that moves to the next syllable.
      if (/[ßäÄ\p{Script=Hangul}]/u.test(match.normalize() + pattern.normalize())) continue;
      const beginnings = [...prefixesOf(match), ...prefixesOf(match.normalize('NFD'))];
      assert.ok(
        beginnings.some((beginning) => compare(beginning, pattern) === 0),
        match,
      );
      found++;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
  assert.ok(found > 500);
});

test('a match reaches to the end of its grapheme, contraction or number, and starts as any other does', () => {
  assert.equal(findTyped('de', {}, 'Fuß', 'fus'), 'Fuß');
  assert.equal(findTyped('da', {}, 'gaard gård gard', 'ga'), 'gaa gå ga');
  assert.equal(findTyped('da', {}, 'gaard gård gard', 'gar'), 'gar');
  assert.equal(findTyped('da', {}, 'gaard', 'ard'), '');
  assert.equal(findTyped('da', {}, 'gård gard', 'gå'), 'gå');
  assert.equal(findTyped('da', {}, 'Yvonne Ulla', 'u'), 'U');
  assert.equal(findTyped('hu', { usage: 'sort' }, 'meccs', 'mecc'), 'meccs');
  assert.equal(findTyped('th', { usage: 'sort' }, 'เกาหลี', 'เ'), 'เก');
  assert.equal(findTyped('en', { numeric: true }, 'A12 A21 A0123456789', 'a1'), 'A12 A0123456789');
  assert.equal(findTyped('en', {}, 'a😀', 'a\ud83d'), 'a');
  assert.equal(findTyped('en', { sensitivity: 'variant', asymmetric: true }, 'Tiếng Tièng', 'tiê'), 'Tiế');
});

test('every state of a Korean keyboard finds the word that is being typed', () => {
  const STATES = {
    하나: 'ㅎ 하 한 하나',
    달걀: 'ㄷ 다 달 닭 달갸 달걀',
    닭고기: 'ㄷ 다 달 닭 닭ㄱ 닭고 닭곡 닭고기',
    과자: 'ㄱ 고 과 괒 과자',
    꽃: 'ㄲ 꼬 꽃',
    오빠: 'ㅇ 오 오ㅃ 오빠',
    있어: 'ㅇ 이 있 있ㅇ 있어',
    의외: 'ㅇ 으 의 읭 의오 의외',
  };
  const settings = [{}, { sensitivity: 'variant' }, { usage: 'sort', sensitivity: 'variant' }] as const;
  for (const [locale, options] of ['ko', 'en'].flatMap((each) => settings.map((some) => [each, some] as const))) {
    const index = new StringSearch(locale, { ...options, typeAhead: true }).index(Object.keys(STATES));
    for (const [row, states] of Object.values(STATES).entries()) {
      for (const state of states.split(' ')) {
        assert.ok(
          index.filter(state).some((match) => match.index === row && match.start === 0),
          state,
        );
      }
    }
    assert.equal(findTyped(locale, options, '한국', 'ㄴ'), '');
    assert.equal(findTyped(locale, options, '하마', '한'), '');
  }
});
