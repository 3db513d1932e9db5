/**
 * The encoder for packages/segmenter/src/dictionaries/word-list.ts. Numbers are varints.
 *
 * - `alphabet`: the code units that occur, the commonest first. A letter is written as its index here.
 * - `words`: for each letter of the alphabet, the sorted group of the words that begin with it. A word is how many
 *   letters to drop from the word before, how many to add, and those letters. Before the first comes the initial.
 * - `costs`: a number for each word, in the same order. A list without costs lacks it.
 * - `wordGroups`, `costGroups`: the length of each group in those two sections.
 */
import type { Sections } from '../../../packages/core/src/data/slice.ts';
import { encodeVarints } from '../../lib/varints.ts';
import type { Entry } from './icu-tries.ts';

function sharedLength(first: string, second: string): number {
  let length = 0;
  while (length < first.length && first[length] === second[length]) length++;
  return length;
}

function findAlphabet(entries: readonly Entry[]): string[] {
  const counts = new Map<string, number>();
  for (const [word] of entries) {
    for (const unit of word.split('')) counts.set(unit, (counts.get(unit) ?? 0) + 1);
  }
  return [...counts.keys()].sort((first, second) => counts.get(second)! - counts.get(first)!);
}

function encodeGroup(group: readonly Entry[], letters: ReadonlyMap<string, number>): string {
  const numbers = group.flatMap(([word], index) => {
    const previous = index === 0 ? word[0] : group[index - 1][0];
    const shared = sharedLength(previous, word);
    const added = word.slice(shared).split('');
    return [previous.length - shared, added.length, ...added.map((unit) => letters.get(unit)!)];
  });
  return encodeVarints(numbers);
}

function encodeLengths(groups: readonly string[]): string {
  return encodeVarints(groups.map((group) => group.length));
}

/** `entries` are sorted by code units. */
export function encodeWordList(entries: readonly Entry[], hasCosts: boolean): Sections {
  const alphabet = findAlphabet(entries);
  const letters = new Map(alphabet.map((unit, index) => [unit, index]));
  const groups = alphabet.map((): Entry[] => []);
  for (const entry of entries) groups[letters.get(entry[0][0])!].push(entry);
  const words = groups.map((group) => encodeGroup(group, letters));
  const sections = { alphabet: alphabet.join(''), words: words.join(''), wordGroups: encodeLengths(words) };
  if (!hasCosts) return sections;
  const costs = groups.map((group) => encodeVarints(group.map(([, cost]) => cost)));
  return { ...sections, costs: costs.join(''), costGroups: encodeLengths(costs) };
}
