/** From text to collation elements: steps 1 and 2 of https://www.unicode.org/reports/tr10/#Main_Algorithm */
import { variableLimit } from '../../../data/embedded/collation-root.ts';
import { reportMissingData } from '../../core/src/missing-data.ts';
import { HAN_ORDER_ID, type HanOrder } from './han-order.ts';
import { takeLongestMatch } from './matching.ts';
import { toNfdText, type NormalizationData } from './nfd-text.ts';
import { combiningClassOf, decompose } from './normalization.ts';
import { digitValue, takeNumber } from './numeric.ts';
import { mappingsOf, reorder, type Tailoring } from './tailoring.ts';
import {
  FIRST_HAN_RANK,
  FIRST_UNASSIGNED_RANK,
  IGNORABLE,
  PRIMARY_GAP,
  SEPARATOR_PRIMARY,
  type Weights,
} from './weight-space.ts';

export interface ElementOptions {
  readonly numeric: boolean;
  readonly ignorePunctuation: boolean;
}

/** All that decides which elements a text has. */
export interface Collation extends ElementOptions {
  readonly tailoring: Tailoring;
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

export function createElement(weights: Weights, primary: number, start: number, end: number): Element {
  const { secondary, tertiary, letterCase } = weights;
  return { primary, secondary, tertiary, letterCase, start, end, next: null };
}

/**
 * The first of the elements of `text`, or null if it has none. Where punctuation is ignored, its elements are left out,
 * with the primary ignorables after them: https://www.unicode.org/reports/tr10/#Variable_Weighting
 */
export function computeElements(collation: Collation, text: string): Element | null {
  const { tailoring } = collation;
  const head = createElement(IGNORABLE, 0, 0, 0);
  let last = head;
  let isVariable = false;
  for (let character = toNfdText(text, NORMALIZATION); character; character = character.next) {
    const { codePoint } = character;
    const isNumber = collation.numeric && digitValue(codePoint) >= 0;
    const matched = isNumber ? takeNumber(character) : takeLongestMatch(character, mappingsOf(tailoring, codePoint));
    for (const weights of matched) {
      const stored = weights.primary;
      if (stored !== 0) isVariable = stored > SEPARATOR_PRIMARY && stored < variableLimit;
      if (isVariable && collation.ignorePunctuation) continue;
      const primary = isNumber ? stored : reorder(tailoring, applyHanOrder(collation, stored));
      last = last.next = createElement(weights, primary, character.start, character.end);
    }
  }
  return head.next;
}
