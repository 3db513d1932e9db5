/** Reading some letters as others, by tables that scripts/slicers/collation/respellings.ts takes from CLDR. */
import type { Plan } from '../../../collator/src/comparing/plan.ts';
import type { Weights } from '../../../collator/src/data/weight-space.ts';
import { computeElements, type Element } from '../../../collator/src/elements/elements.ts';
import { decodeTable } from '../../../core/src/data/tables.ts';
import { append } from '../../../core/src/es5/lists.ts';
import { createDictionary, type Dictionary } from '../../../core/src/es5/records.ts';

/** Gives the elements that a text stands for. Each has its range in that text. */
export type Spelling = (text: string) => Element[];

/** The collator's own spelling. */
export function elementsOf(plan: Plan, text: string): Element[] {
  const elements: Element[] = [];
  for (let element = computeElements(plan.clusters.collation, text); element; element = element.next) {
    append(elements, element);
  }
  return elements;
}

function primariesOf(plan: Plan, text: string): number[] {
  const primaries: number[] = [];
  for (const { primary } of elementsOf(plan, text)) {
    if (primary !== 0) append(primaries, primary);
  }
  return primaries;
}

/**
 * By the primary weight of a letter of `table`, the primary weights that it is read as. A letter that the collation
 * already reads so is left out, unless `keepsSame`.
 */
export function readRespellings(plan: Plan, table: string, keepsSame: boolean): Dictionary<number[]> {
  const spellings = decodeTable(table);
  const respellings = createDictionary<number[]>();
  for (const letter of Object.keys(spellings)) {
    const own = primariesOf(plan, letter);
    const others = primariesOf(plan, spellings[letter]!);
    if (own.length === 1 && (keepsSame || own[0] !== others[0] || others.length > 1)) respellings[own[0]] = others;
  }
  return respellings;
}

/** An element with other weights in the place of `element`. */
export function inPlaceOf(element: Element, weights: Weights, primary = weights.primary): Element {
  const { secondary, tertiary, letterCase } = weights;
  return { primary, secondary, tertiary, letterCase, start: element.start, end: element.end, next: null };
}
