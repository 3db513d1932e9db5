import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Collator, type CollatorOptions } from 'intl402/collator';
import { listOptInTypes, readRuleTexts, sourcesOf } from '../../../scripts/slicers/collation/catalogue.ts';
import { findEngine, whyAbsent } from '../../../tests/engines/engines.ts';
import './load-all.ts';

type Case = [locale: string, options: CollatorOptions, texts: string[]];

/** A character of each of several scripts, to show the order of those. */
const LANDMARKS = [...'-$1aAzαяאبकกあ가一'];
const VARIANTS: CollatorOptions[] = [{ sensitivity: 'base' }, { sensitivity: 'accent' }, { caseFirst: 'upper' }];

const node26 = findEngine('node26');
const withNode26 = { skip: !node26 && whyAbsent('node26') };

function casesOf(type: string, source: string): Case[] {
  const texts = [...LANDMARKS, ...readRuleTexts(source, type)];
  const options: CollatorOptions = type === 'search' ? { usage: type } : { collation: type };
  const variants = texts.length < 1000 ? [{}, ...VARIANTS] : [{}];
  return variants.map((variant) => [source === 'und' ? 'en' : source, { ...options, ...variant }, texts]);
}

/** Gives each case's texts in ICU's order, with the order of each and the next, or null where ICU lacks the locale. */
const SORT_NATIVELY = `([locale, options, texts]) => {
  if (Intl.Collator.supportedLocalesOf(locale).length === 0) return null;
  const { compare } = new Intl.Collator(locale, options);
  return [texts.sort(compare), texts.slice(1).map((text, index) => compare(texts[index], text))];
}`;

test("the texts that each tailoring's rules name sort as in ICU", withNode26, async () => {
  const types = ['standard', 'search', ...listOptInTypes()];
  const cases = types.flatMap((type) => sourcesOf(type).flatMap((source) => casesOf(type, source)));
  const native = await node26!.evaluate([], `${JSON.stringify(cases)}.map(${SORT_NATIVELY})`);
  let compared = 0;
  for (const [index, result] of (native as ([string[], number[]] | null)[]).entries()) {
    if (!result) continue;
    const [locale, options] = cases[index];
    const [texts, orders] = result;
    const { compare } = new Collator(locale, options);
    const misplaced = texts.slice(1).filter((text, before) => compare(texts[before], text) !== orders[before]);
    assert.deepEqual(misplaced, [], `${locale} ${JSON.stringify(options)}`);
    compared += orders.length;
  }
  assert.ok(compared > 100_000, `only ${compared} pairs were compared`);
});
