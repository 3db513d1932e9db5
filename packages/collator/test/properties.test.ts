import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { compareStrings } from '../src/comparing/compare.ts';
import { createElementReader, readElement } from '../src/comparing/element-reader.ts';
import type { Plan } from '../src/comparing/plan.ts';
import { SECONDARY, weightAt, type Level } from '../src/comparing/weights.ts';
import { SEPARATOR_PRIMARY } from '../src/data/weight-space.ts';
import { computeElements, type Element } from '../src/elements/elements.ts';
import { initializeCollator } from '../src/initialize.ts';
import './load-all.ts';

const RUNS = { seed: 402, numRuns: 2500 };

/** For each locale, the parts of its contractions and prefixes. */
const ALPHABETS: Record<string, string> = {
  en: 'lL·æßиИй\u0f71\u0f72\u0f73\u0f80\u0fb2เก\u0dd9\u0dcf\u0dca\u{11131}\u{11127}\u{1d165}一㊀',
  de: 'ßsSäLl4Яかー\ufdd0\ufdd1',
  da: 'aAåÅ\u030aøœþ',
  hu: 'cCsSdzZyöő\u030b',
  'fr-CA': 'oôeé\u0302\ufffe',
  vi: 'aăâặấ\u0302',
  th: 'เแกาำ\u0e4d\u0e48\u0e38ฯๆ',
  ja: 'かがカｶーゝゞ\u3099ぁ亜',
  'ko-u-co-searchjl': '가각까\u1100\u1101\u1161\u11a8',
  'bn-u-co-trad': 'কষত\u09cd\u09c7\u09be\u200d',
  ur: 'اب\u0610\u0611',
  ar: 'اآبة\u064e\u0651\u0653',
  cu: 'оуѹи\u0487\u0486',
  zh: '重庆长aā一\u{20000}',
  'en-u-co-emoji': '👩🏻💻♀#\u200d\ufe0f\u20e3🇩🇪',
};
const ANYWHERE = [...'aA -01٢\u{1d7d0}\u0000\u0301\u0306\u0308\u0323\u0334\u20dd', '\ud83d', '\udc69'];

const options = fc.record(
  {
    usage: fc.constantFrom('sort', 'sort', 'search'),
    sensitivity: fc.constantFrom('base', 'accent', 'case', 'variant'),
    numeric: fc.boolean(),
    caseFirst: fc.constantFrom('upper', 'lower'),
    ignorePunctuation: fc.boolean(),
  },
  { requiredKeys: [] },
);

/** A collator's arguments, and texts with a common prefix from so few characters that they often nearly tie. */
const cases = fc
  .constantFrom(...Object.keys(ALPHABETS))
  .chain((locale) => {
    const character = fc.oneof(fc.constantFrom(...ALPHABETS[locale]), fc.constantFrom(...ANYWHERE));
    const indices = fc.array(fc.nat(4), { maxLength: 5 });
    const alphabet = fc.array(character, { minLength: 5, maxLength: 5 });
    return fc.tuple(fc.constant(locale), options, alphabet, fc.tuple(indices, indices, indices, indices));
  })
  .map(([locale, chosen, alphabet, words]) => {
    const [prefix, ...ends] = words.map((indices) => indices.map((index) => alphabet[index]).join(''));
    return { locale, chosen, texts: ends.map((end) => prefix + end) };
  });

function forAllCases(check: (plan: Plan, texts: string[]) => void): void {
  fc.assert(
    fc.property(cases, ({ locale, chosen, texts }) => check(initializeCollator(locale, chosen).plan, texts)),
    RUNS,
  );
}

/** The general path: the whole text at once, with no clusters. */
function wholeTextElements(plan: Plan, text: string): Element[] {
  const elements: Element[] = [];
  for (let element = computeElements(plan.clusters.collation, text); element; element = element.next) {
    elements.push({ ...element, next: null });
  }
  return elements;
}

function keyAt(plan: Plan, elements: Element[], level: Level): number[] {
  const weightsOf = (field: Element[]): number[] =>
    field.map((element) => weightAt(plan, element, level)).filter(Boolean);
  if (level !== SECONDARY || !plan.hasBackwardAccents) return [...weightsOf(elements), 0];
  const end = elements.findIndex(({ primary }) => primary === SEPARATOR_PRIMARY);
  if (end < 0) return [...weightsOf(elements).reverse(), 0];
  return [...keyAt(plan, elements.slice(0, end), level), ...keyAt(plan, elements.slice(end + 1), level)];
}

function compareSortKeys(plan: Plan, x: string, y: string): number {
  const [xKey, yKey] = [x, y].map((text) =>
    plan.levels.flatMap((level) => keyAt(plan, wholeTextElements(plan, text), level)),
  );
  const index = xKey.findIndex((weight, at) => weight !== yKey[at]);
  return index < 0 ? 0 : Math.sign(xKey[index] - yKey[index]);
}

test('reading by clusters gives the elements and ranges of the whole text', () => {
  forAllCases((plan, [text]) => {
    const reader = createElementReader(plan, text);
    const read: Element[] = [];
    for (let element = readElement(reader); element; element = readElement(reader)) {
      read.push({ ...element, start: reader.start, end: reader.end, next: null });
    }
    assert.deepEqual(read, wholeTextElements(plan, text));
  });
});

test('comparing incrementally gives the order of whole sort keys', () => {
  forAllCases((plan, [x, y]) => assert.equal(compareStrings(plan, x, y), compareSortKeys(plan, x, y)));
});

test('the order is total', () => {
  forAllCases((plan, texts) => {
    const compare = (x: string, y: string): number => compareStrings(plan, x, y);
    const [low, middle, high] = texts.toSorted(compare);
    assert.equal(compare(low, middle) + compare(middle, low), 0);
    assert.equal(compare(low, high), Math.min(compare(low, middle), compare(middle, high)));
  });
});

test('canonically equivalent texts are equal, and sort alike', () => {
  forAllCases((plan, [x, y]) => {
    for (const form of ['NFC', 'NFD']) {
      assert.equal(compareStrings(plan, x, x.normalize(form)), 0);
      assert.equal(compareStrings(plan, x.normalize(form), y), compareStrings(plan, x, y));
    }
  });
});

test('numbers sort by value, in any digits and at any length', () => {
  const { plan } = initializeCollator('en', { numeric: true });
  const digits = fc.string({ unit: fc.constantFrom(...'0019'), minLength: 1, maxLength: 14 });
  const zero = fc.constantFrom(0x30, 0x30, 0x660, 0xff10, 0x1d7d8);
  const write = (number: string, first: number): string =>
    `a${number.replace(/./g, (digit) => String.fromCodePoint(first + Number(digit)))}b`;
  const property = fc.property(digits, digits, digits, zero, zero, (prefix, xEnd, yEnd, xZero, yZero) => {
    for (const [x, y] of [
      [xEnd, yEnd],
      [prefix + xEnd, prefix + yEnd],
    ]) {
      const expected = Math.sign(Number(BigInt(x) - BigInt(y)));
      assert.equal(compareStrings(plan, write(x, xZero), write(y, yZero)), expected);
      assert.equal(compareSortKeys(plan, write(x, xZero), write(y, yZero)), expected);
    }
  });
  fc.assert(property, { ...RUNS, numRuns: 1000 });
});

test('the table of clusters stays right when it starts afresh', () => {
  const { plan } = initializeCollator('de', undefined);
  const { pages } = plan.clusters;
  for (let codePoint = 0x40000; codePoint < 0x48100; codePoint++) {
    assert.equal(compareStrings(plan, String.fromCodePoint(codePoint), String.fromCodePoint(codePoint + 1)), -1);
  }
  assert.notEqual(plan.clusters.pages, pages);
});
