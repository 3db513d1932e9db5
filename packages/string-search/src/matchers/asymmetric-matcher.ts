/**
 * Asymmetric search: https://www.unicode.org/reports/tr10/#Asymmetric_Search
 *
 * A letter is an element with a primary weight and the elements without one that follow it. Its marking at a level
 * is the sequence of its weights there that a plain letter does not have.
 */
import type { Plan } from '../../../collator/src/comparing/plan.ts';
import { TERTIARY, weightAt, type Level } from '../../../collator/src/comparing/weights.ts';
import type { Weights } from '../../../collator/src/data/weight-space.ts';
import { characterAt } from '../../../collator/src/elements/clusters.ts';
import { append, map, slice } from '../../../core/src/es5/lists.ts';
import { createDictionary, type Dictionary } from '../../../core/src/es5/records.ts';
import type { Matcher } from './matcher.ts';
import { createNeedle, findOccurrences } from './occurrences.ts';
import { keep, keepAgreeing, WILDCARD } from './wildcards.ts';

/** Numbers the pattern's markings at one level, by the number of a shorter marking and the weight that follows. */
interface Markings {
  readonly plan: Plan;
  readonly level: Level;
  readonly numbers: Dictionary<Dictionary<number>>;
  count: number;
  /** The weights that a plain letter has. Hiragana is the plain form of kana, though its tertiary weight is its own. */
  readonly plain: number;
  readonly plainKana: number;
}

/** A marking that no letter of the pattern has. */
const FOREIGN = 1;
const HIRAGANA_KO = '\u3053';

function weightOf(plan: Plan, character: string, level: Level): number {
  return weightAt(plan, characterAt(plan.clusters, character, 0).elements!, level);
}

function findLetters(elements: readonly Weights[]): { primaries: number[]; firsts: number[] } {
  const primaries: number[] = [];
  const firsts: number[] = [];
  for (let index = 0; index < elements.length; index++) {
    if (elements[index].primary === 0) continue;
    append(primaries, elements[index].primary);
    append(firsts, index);
  }
  append(firsts, elements.length);
  return { primaries, firsts };
}

function createMarkings(plan: Plan, level: Level): Markings {
  const plain = weightOf(plan, 'a', level);
  const plainKana = level === TERTIARY ? weightOf(plan, HIRAGANA_KO, level) : plain;
  return { plan, level, numbers: createDictionary(), count: FOREIGN, plain, plainKana };
}

/**
 * The number of each letter's marking, which is `WILDCARD` for a plain letter. Only a pattern adds markings.
 * A marking that begins with the one numbered `enough` gets that number.
 */
function numberMarkings(markings: Markings, elements: readonly Weights[], isPattern: boolean, enough = -1): number[] {
  const { plan, level, numbers, plain, plainKana } = markings;
  const letters: number[] = [];
  for (const element of elements) {
    if (element.primary !== 0) append(letters, WILDCARD);
    const weight = weightAt(plan, element, level);
    if (letters.length === 0 || weight === 0 || weight === plain || weight === plainKana) continue;
    const shorter = letters[letters.length - 1];
    if (shorter === enough) continue;
    if (isPattern) (numbers[shorter] ??= createDictionary())[weight] ??= ++markings.count;
    letters[letters.length - 1] = numbers[shorter]?.[weight] ?? FOREIGN;
  }
  return letters;
}

/** The pattern must begin with a primary weight. If it `isUnfinished`, its last letter may get more marks. */
export function createAsymmetricMatcher(plan: Plan, pattern: readonly Weights[], isUnfinished: boolean): Matcher {
  const needle = createNeedle(findLetters(pattern).primaries);
  const last = needle.values.length - 1;
  const lowerLevels = map(slice(plan.levels, 1), (level) => {
    const markings = createMarkings(plan, level);
    const wanted = numberMarkings(markings, pattern, true);
    const begun = isUnfinished ? wanted[last] : WILDCARD;
    if (isUnfinished) wanted[last] = WILDCARD;
    return { markings, wanted, begun };
  });
  return (elements, onMatch) => {
    const { primaries, firsts } = findLetters(elements);
    let starts = findOccurrences(needle, primaries);
    for (const { markings, wanted, begun } of lowerLevels) {
      if (starts.length > 0) starts = keepAgreeing(starts, numberMarkings(markings, elements, false), wanted);
      if (starts.length === 0 || begun === WILDCARD) continue;
      const beginnings = numberMarkings(markings, elements, false, begun);
      starts = keep(starts, (start) => beginnings[start + last] === begun);
    }
    for (const start of starts) onMatch(firsts[start], firsts[start + last + 1]);
  };
}
