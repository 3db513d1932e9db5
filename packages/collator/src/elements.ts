/** From text to collation elements: steps 1 and 2 of https://www.unicode.org/reports/tr10/#Main_Algorithm */
import { reportMissingData } from '../../core/src/missing-data.ts';
import { HAN_ORDER_ID, type HanOrder } from './han-order.ts';
import { takeLongestMatch } from './matching.ts';
import { toNfdText, type NormalizationData } from './nfd-text.ts';
import { combiningClassOf, decompose } from './normalization.ts';
import { digitValue, takeNumber } from './numeric.ts';
import { mappingsOf, reorder, type Tailoring } from './tailoring.ts';
import { FIRST_HAN_RANK, FIRST_UNASSIGNED_RANK, PRIMARY_GAP, type Weights } from './weight-space.ts';

/** All that decides which elements a text has. */
export interface Collation {
  readonly tailoring: Tailoring;
  readonly numeric: boolean;
  readonly hanOrder: HanOrder | undefined;
  /** False for searching, to which the order of ideographs makes no difference. */
  readonly needsHanOrder: boolean;
}

export interface Element extends Weights {
  /** The range that it came from, in the text that was given to `computeElements`. */
  readonly start: number;
  readonly end: number;
  next: Element | null;
}

const NORMALIZATION: NormalizationData = { decompose, combiningClassOf };

function applyHanOrder(collation: Collation, primary: number): number {
  const rank = Math.floor(primary / PRIMARY_GAP);
  if (rank < FIRST_HAN_RANK || rank >= FIRST_UNASSIGNED_RANK) return primary;
  const index = rank - FIRST_HAN_RANK;
  if (collation.hanOrder) return primary + (collation.hanOrder(index)! - index) * PRIMARY_GAP;
  if (collation.needsHanOrder) reportMissingData('collation', HAN_ORDER_ID, 'Collator');
  return primary;
}

/** The first of the elements of `text`, or null if it is completely ignorable. */
export function computeElements(collation: Collation, text: string): Element | null {
  const { tailoring } = collation;
  let first: Element | null = null;
  let last: Element | null = null;
  for (let character = toNfdText(text, NORMALIZATION); character; character = character.next) {
    const isNumber = collation.numeric && digitValue(character.codePoint) >= 0;
    const matched = isNumber
      ? takeNumber(character)
      : takeLongestMatch(character, mappingsOf(tailoring, character.codePoint));
    const { start, end } = character;
    for (const { primary: stored, secondary, tertiary, letterCase } of matched) {
      const primary = isNumber ? stored : reorder(tailoring, applyHanOrder(collation, stored));
      const element: Element = { primary, secondary, tertiary, letterCase, start, end, next: null };
      if (last) last.next = element;
      else first = element;
      last = element;
    }
  }
  return first;
}
