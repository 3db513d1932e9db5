/** From text to collation elements: steps 1 and 2 of https://www.unicode.org/reports/tr10/#Main_Algorithm */
import { variableLimit } from '../../../../data/embedded/collation-root.ts';
import { reportMissingData } from '../../../core/src/data/missing-data.ts';
import { toNfdText, type NormalizationData } from '../../../normalization/src/nfd-text.ts';
import { combiningClassOf, decompose } from '../../../normalization/src/normalization.ts';
import { HAN_ORDER_ID, type HanOrder } from '../data/han-order.ts';
import { mappingsOf, reorder, type Tailoring } from '../data/tailoring.ts';
import {
  FIRST_HAN_RANK,
  FIRST_UNASSIGNED_RANK,
  IGNORABLE,
  PRIMARY_GAP,
  primaryOnly,
  SEPARATOR_PRIMARY,
  type Weights,
} from '../data/weight-space.ts';
import { absorbNext, takeLongestMatch } from './matching.ts';
import { digitValue, primariesOfDigits } from './numeric.ts';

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
const UNMARKED = primaryOnly(0);

function applyHanOrder(collation: Collation, primary: number): number {
  const rank = Math.floor(primary / PRIMARY_GAP);
  if (rank < FIRST_HAN_RANK || rank >= FIRST_UNASSIGNED_RANK) return primary;
  const index = rank - FIRST_HAN_RANK;
  if (collation.hanOrder) return primary + (collation.hanOrder(index)! - index) * PRIMARY_GAP;
  if (collation.needsHanOrder) reportMissingData('collation', HAN_ORDER_ID, 'Collator');
  return primary;
}

function createElement(weights: Weights, primary: number, start: number, end: number): Element {
  const { secondary, tertiary, letterCase } = weights;
  return { primary, secondary, tertiary, letterCase, start, end, next: null };
}

export function createNumberElement(primary: number, start: number, end: number): Element {
  return createElement(UNMARKED, primary, start, end);
}

/** Links the elements of the digits from `start` to `end` after `previous`, and gives the last. */
function addNumber(previous: Element, text: string, start: number, end: number): Element {
  let last = previous;
  for (const primary of primariesOfDigits(text.slice(start, end)))
    last = last.next = createNumberElement(primary, start, end);
  return last;
}

/** What `computeElements` gives for a text of only digits where ordering is numeric, without normalizing it. */
export function computeNumberElements(digits: string): Element | null {
  const head = createElement(IGNORABLE, 0, 0, 0);
  addNumber(head, digits, 0, digits.length);
  return head.next;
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
    if (collation.numeric && digitValue(character.codePoint) >= 0) {
      while (character.next && digitValue(character.next.codePoint) >= 0) absorbNext(character, character);
      last = addNumber(last, text, character.start, character.end);
      isVariable = false;
      continue;
    }
    for (const weights of takeLongestMatch(character, mappingsOf(tailoring, character.codePoint))) {
      if (weights.primary !== 0) isVariable = weights.primary > SEPARATOR_PRIMARY && weights.primary < variableLimit;
      if (isVariable && collation.ignorePunctuation) continue;
      const primary = reorder(tailoring, applyHanOrder(collation, weights.primary));
      last = last.next = createElement(weights, primary, character.start, character.end);
    }
  }
  return head.next;
}
