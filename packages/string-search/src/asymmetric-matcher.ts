/**
 * Asymmetric search: https://www.unicode.org/reports/tr10/#Asymmetric_Search
 *
 * A letter is an element with a primary weight and the elements without one that follow it. Its marking at a level
 * is the sequence of its weights there that a plain letter does not have.
 */
import { createElementReader, readElement, type Element } from '../../collator/src/comparing/element-reader.ts';
import type { Plan } from '../../collator/src/comparing/plan.ts';
import { TERTIARY, weightAt, type Level } from '../../collator/src/comparing/weights.ts';
import { append, map, slice } from '../../core/src/es5/lists.ts';
import { createDictionary, type Dictionary } from '../../core/src/es5/records.ts';
import type { Matcher } from './matcher.ts';
import { createNeedle, findOccurrences } from './occurrences.ts';
import { keepAgreeing, WILDCARD } from './wildcards.ts';

/** Numbers the pattern's markings at one level, by the number of a shorter marking and the weight that follows. */
interface Markings {
  readonly plan: Plan;
  readonly level: Level;
  readonly numbers: Dictionary<number>;
  count: number;
}

/** A marking that no letter of the pattern has. */
const FOREIGN = 1;
const HIRAGANA_KO = '\u3053';

function weightOf(plan: Plan, character: string, level: Level): number {
  return weightAt(plan, readElement(createElementReader(plan, character))!, level);
}

function findLetters(elements: readonly Element[]): { primaries: number[]; firsts: number[] } {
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

/** The number of each letter's marking, which is `WILDCARD` for a plain letter. Only a pattern adds markings. */
function numberMarkings(markings: Markings, elements: readonly Element[], isPattern: boolean): number[] {
  const { plan, level, numbers } = markings;
  const plain = weightOf(plan, 'a', level);
  // Hiragana is the plain form of kana, though it has a tertiary weight of its own.
  const plainKana = level === TERTIARY ? weightOf(plan, HIRAGANA_KO, level) : plain;
  const letters: number[] = [];
  for (const element of elements) {
    if (element.primary !== 0) append(letters, WILDCARD);
    const weight = weightAt(plan, element, level);
    if (letters.length === 0 || weight === 0 || weight === plain || weight === plainKana) continue;
    const key = `${letters[letters.length - 1]},${weight}`;
    letters[letters.length - 1] = isPattern ? (numbers[key] ??= ++markings.count) : (numbers[key] ?? FOREIGN);
  }
  return letters;
}

/** The pattern must begin with a primary weight. */
export function createAsymmetricMatcher(plan: Plan, pattern: readonly Element[]): Matcher {
  const needle = createNeedle(findLetters(pattern).primaries);
  const lowerLevels = map(slice(plan.levels, 1), (level) => {
    const markings: Markings = { plan, level, numbers: createDictionary(), count: FOREIGN };
    return { markings, wanted: numberMarkings(markings, pattern, true) };
  });
  return (elements, onMatch) => {
    const { primaries, firsts } = findLetters(elements);
    let starts = findOccurrences(needle, primaries);
    for (const { markings, wanted } of lowerLevels) {
      if (starts.length > 0) starts = keepAgreeing(starts, numberMarkings(markings, elements, false), wanted);
    }
    for (const start of starts) onMatch(firsts[start], firsts[start + needle.values.length]);
  };
}
