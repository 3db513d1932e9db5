/** Matching as `compare` judges equality: at each level, the weights that are not zero must be the same sequence. */
import type { Weights } from '../../../collator/src/data/weight-space.ts';
import type { Plan } from '../../../collator/src/comparing/plan.ts';
import { weightAt, type Level } from '../../../collator/src/comparing/weights.ts';
import { append, map, slice } from '../../../core/src/es5/lists.ts';
import type { Matcher } from './matcher.ts';
import { createNeedle, findOccurrences } from './occurrences.ts';

/** The pattern at one level of a text, and how far the walk over the elements has come there. */
interface Track {
  /** The index of the element that each weight of the text comes from. */
  readonly owners: readonly number[];
  /** The weights at which the pattern's start. */
  readonly occurrences: readonly number[];
  readonly patternLength: number;
  /** The first weight and the first occurrence that have not been passed. */
  weight: number;
  occurrence: number;
}

function readLevel(plan: Plan, elements: readonly Weights[], level: Level): { weights: number[]; owners: number[] } {
  const weights: number[] = [];
  const owners: number[] = [];
  for (let index = 0; index < elements.length; index++) {
    const weight = weightAt(plan, elements[index], level);
    if (weight === 0) continue;
    append(weights, weight);
    append(owners, index);
  }
  return { weights, owners };
}

/** Moves to the element `first`, and tells whether the pattern's weights follow from there. */
function occursAt(track: Track, first: number): boolean {
  const { owners, occurrences } = track;
  while (track.weight < owners.length && owners[track.weight] < first) track.weight++;
  while (track.occurrence < occurrences.length && occurrences[track.occurrence] < track.weight) track.occurrence++;
  return track.occurrence < occurrences.length && occurrences[track.occurrence] === track.weight;
}

/** The end of the match that begins with the element `first`, or 0 if there is none. */
function findMatchEnd(tracks: readonly Track[], first: number): number {
  let end = 0;
  let limit = Infinity;
  for (const track of tracks) {
    if (!occursAt(track, first)) return 0;
    // The match must take in the last of these weights, and stop before the next.
    const next = track.weight + track.patternLength;
    if (next > track.weight) end = Math.max(end, track.owners[next - 1] + 1);
    if (next < track.owners.length) limit = Math.min(limit, track.owners[next]);
  }
  return end <= limit ? end : 0;
}

export function createExactMatcher(plan: Plan, pattern: readonly Weights[]): Matcher {
  // The letters have mostly been matched already, so the other levels are likelier to end the work early.
  const levels = slice(plan.levels, 1);
  append(levels, plan.levels[0]);
  const needles = map(levels, (level) => createNeedle(readLevel(plan, pattern, level).weights));
  return (elements, onMatch) => {
    const tracks: Track[] = [];
    for (let index = 0; index < needles.length; index++) {
      const { weights, owners } = readLevel(plan, elements, levels[index]);
      const occurrences = findOccurrences(needles[index], weights);
      if (occurrences.length === 0) return;
      append(tracks, { owners, occurrences, patternLength: needles[index].values.length, weight: 0, occurrence: 0 });
    }
    for (let first = 0; first < elements.length; first++) {
      const end = findMatchEnd(tracks, first);
      if (end > 0) onMatch(first, end);
    }
  };
}
