/**
 * Where text can be cut without changing its collation elements: between two characters, unless the first one's
 * `joinsAfter` and the second one's `joinsBefore` have a bit in common.
 */
import { fromCodePoint } from '../../../core/src/es5/strings.ts';
import { combiningClassOf, decompose } from '../../../normalization/src/normalization.ts';
import { mappingsOf } from '../data/tailoring.ts';
import type { Collation } from './elements.ts';
import { digitValue } from './numeric.ts';

/** A combining mark may be reordered with what is before it, or be part of its contraction. */
const AS_MARK = 1;
/** A contraction or a prefix may span a character and a starter. */
const AS_CONTEXT = 2;
const AS_NUMBER = 4;
/** A primary ignorable is ignored along with punctuation before it. */
const AS_IGNORABLE = 8;
/** U+FDD0 and U+FDD1 form a contraction with a sample letter, which stands for a place such as its script's start. */
export const AS_SAMPLE = 16;
const SCRIPT_MARKERS = '\ufdd0\ufdd1';

function isAmong(characters: string, codePoint: number): boolean {
  return characters.indexOf(fromCodePoint(codePoint)) >= 0;
}

function asNumber(collation: Collation, codePoint: number): number {
  return collation.numeric && digitValue(codePoint) >= 0 ? AS_NUMBER : 0;
}

function canBePrimaryIgnorable(collation: Collation, codePoint: number): boolean {
  for (const { prefix, elements } of mappingsOf(collation.tailoring, codePoint)) {
    if (prefix.length === 0 && (elements.length === 0 || elements[0].primary === 0)) return true;
  }
  return false;
}

export function joinsBefore(collation: Collation, codePoint: number): number {
  const [first] = decompose(codePoint);
  if (combiningClassOf(first) !== 0) return AS_MARK | AS_IGNORABLE;
  const asContext = isAmong(collation.tailoring.followers, first) ? AS_CONTEXT : 0;
  const asIgnorable = collation.ignorePunctuation && canBePrimaryIgnorable(collation, first) ? AS_IGNORABLE : 0;
  const asSample = isAmong(collation.tailoring.samples, first) ? AS_SAMPLE : 0;
  return asContext | asSample | asIgnorable | asNumber(collation, first);
}

export function joinsAfter(collation: Collation, codePoint: number): number {
  const { leaders, marksLead } = collation.tailoring;
  const decomposition = decompose(codePoint);
  const last = decomposition[decomposition.length - 1];
  const asIgnorable = collation.ignorePunctuation ? AS_IGNORABLE : 0;
  // Canonical ordering can move any earlier mark to the end, so all marks count alike.
  if (combiningClassOf(last) !== 0) return AS_MARK | (marksLead ? AS_CONTEXT : 0) | asIgnorable;
  const asSample = isAmong(SCRIPT_MARKERS, last) ? AS_SAMPLE : 0;
  return (isAmong(leaders, last) ? AS_MARK | AS_CONTEXT : 0) | asSample | asIgnorable | asNumber(collation, last);
}
