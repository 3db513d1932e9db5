/**
 * Where text can be cut without changing its collation elements: between two characters, unless the first one's
 * `joinsAfter` and the second one's `joinsBefore` have a bit in common.
 */
import { fromCodePoint } from '../../core/src/strings.ts';
import type { Collation } from './elements.ts';
import { combiningClassOf, decompose } from './normalization.ts';
import { digitValue } from './numeric.ts';

/** A combining mark joins whatever is before it. */
const AS_MARK = 1;
/** A contraction or a prefix may span the two. */
const AS_CONTEXT = 2;
export const AS_NUMBER = 4;
/** Half of a surrogate pair does not show what the character is. */
const IN_ANY_WAY = AS_MARK | AS_CONTEXT | AS_NUMBER;

function isSurrogate(codePoint: number): boolean {
  return codePoint >= 0xd800 && codePoint <= 0xdfff;
}

function joinsAsStarter(collation: Collation, codePoint: number, contextCharacters: string): number {
  const asContext = contextCharacters.indexOf(fromCodePoint(codePoint)) >= 0 ? AS_CONTEXT : 0;
  return collation.numeric && digitValue(codePoint) >= 0 ? asContext | AS_NUMBER : asContext;
}

export function joinsBefore(collation: Collation, codePoint: number): number {
  if (isSurrogate(codePoint)) return IN_ANY_WAY;
  const [first] = decompose(codePoint);
  return combiningClassOf(first) === 0 ? joinsAsStarter(collation, first, collation.tailoring.followers) : AS_MARK;
}

export function joinsAfter(collation: Collation, codePoint: number): number {
  if (isSurrogate(codePoint)) return IN_ANY_WAY;
  const decomposition = decompose(codePoint);
  const last = decomposition[decomposition.length - 1];
  if (combiningClassOf(last) === 0) return AS_MARK | joinsAsStarter(collation, last, collation.tailoring.leaders);
  // Canonical ordering can move any earlier mark to the end, so all marks count alike.
  return collation.tailoring.marksLead ? AS_MARK | AS_CONTEXT : AS_MARK;
}
