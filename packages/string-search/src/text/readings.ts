/** The ways in which a search reads texts. Searches with the same settings share them. */
import { withPrimaryLevel, withRootCollation, type Plan } from '../../../collator/src/comparing/plan.ts';
import type { CollatorSlots } from '../../../collator/src/slots.ts';
import { registry } from '../../../core/src/data/registry.ts';
import { createCache } from '../../../core/src/es5/cache.ts';
import { append, join } from '../../../core/src/es5/lists.ts';
import type { MatchOptions } from '../types.ts';
import { createFoldedSpelling } from './folding.ts';
import { withBasicJamo } from './jamo.ts';
import { createReader, type Reader } from './reader.ts';
import { elementsOf, type Spelling } from './respelling.ts';

/** One spelling. With the sensitivity "base", its two readers are the same. */
export interface Reading {
  /** Gives the elements that count at the search's sensitivity. */
  readonly elements: Reader;
  /** Gives only those with a primary weight, which are called letters here. */
  readonly letters: Reader;
}

const cache = createCache<readonly Reading[]>(8, registry);

function createReading(plan: Plan, spelling: Spelling, typeAhead: boolean): Reading {
  const elements = createReader({ plan, spelling, typeAhead });
  if (plan.levels.length === 1) return { elements, letters: elements };
  return { elements, letters: createReader({ plan: withPrimaryLevel(plan), spelling, typeAhead }) };
}

function createReadings(plan: Plan, { typeAhead, foldLetters, asymmetric }: MatchOptions): Reading[] {
  const readings: Reading[] = [];
  function add(spelling: Spelling, spelledPlan: Plan): void {
    append(readings, createReading(plan, typeAhead ? withBasicJamo(spelling, spelledPlan) : spelling, typeAhead));
  }
  add((text) => elementsOf(plan, text), plan);
  if (foldLetters) {
    const rootPlan = withRootCollation(plan);
    add(createFoldedSpelling(plan, rootPlan, asymmetric), rootPlan);
  }
  return readings;
}

/** The locale's own reading, and with `foldLetters` the folded one after it. */
export function getReadings(collator: CollatorSlots, options: MatchOptions): readonly Reading[] {
  const { locale, usage, sensitivity, ignorePunctuation, collation, numeric, caseFirst } = collator;
  const { typeAhead, foldLetters, asymmetric } = options;
  const settings = [locale, usage, sensitivity, ignorePunctuation, collation, numeric, caseFirst];
  const key = `${join(settings, ',')},${typeAhead},${foldLetters},${asymmetric}`;
  return cache.get(key) ?? cache.set(key, createReadings(collator.plan, options));
}
