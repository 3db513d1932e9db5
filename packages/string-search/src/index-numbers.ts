/**
 * Numbers in an index with `numeric` and `typeAhead`. Each beginning of a number has weights of its own, which would
 * take far more room than the text. So the index spells a number by its digits, between a start and an end. A pattern
 * that stops in a number leaves out the end.
 */
import { characterAt, joinsNext } from '../../collator/src/elements/clusters.ts';
import type { Reader } from './text/reader.ts';
import { LONGEST_UNFINISHED } from './text/spell.ts';

/** Codes of letters. */
export const NUMBER_START = 2;
export const NUMBER_END = 3;
export const DIGIT_ZERO = 4;

export function spellsDigits({ rules }: Reader): boolean {
  return rules.typeAhead && rules.plan.clusters.collation.numeric;
}

/** Its value, or -1. */
export function digitAt({ rules }: Reader, text: string, position: number): number {
  return characterAt(rules.plan.clusters, text, position).digit;
}

/**
 * The length of the cluster at `start` if it is an ordinary number, else 0. Any other is very long, has digits of two
 * code units, or joins a mark.
 */
export function measureNumber({ rules }: Reader, text: string, start: number): number {
  const { clusters } = rules.plan;
  for (let position = start; position - start < LONGEST_UNFINISHED; position++) {
    const character = characterAt(clusters, text, position);
    if (character.digit < 0 || character.length > 1) break;
    if (!joinsNext(clusters, text, position, character)) return position + 1 - start;
  }
  return 0;
}

export function hasDigit(reader: Reader, text: string, start: number, end: number): boolean {
  for (let position = start; position < end; position++) {
    if (digitAt(reader, text, position) >= 0) return true;
  }
  return false;
}

/** Where the digits that count begin. Zero itself keeps one. */
export function skipZeros(reader: Reader, text: string, start: number, end: number): number {
  let position = start;
  while (position < end - 1 && digitAt(reader, text, position) === 0) position++;
  return position;
}
