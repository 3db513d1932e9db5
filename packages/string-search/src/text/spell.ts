/** The elements of one cluster, as a search sees them. */
import type { Plan } from '../../../collator/src/comparing/plan.ts';
import { weightAt } from '../../../collator/src/comparing/weights.ts';
import type { Weights } from '../../../collator/src/data/weight-space.ts';
import { append, map } from '../../../core/src/es5/lists.ts';
import { codePointAt, fromCodePoint } from '../../../core/src/es5/strings.ts';
import { decompose } from '../../../normalization/src/normalization.ts';
import type { Spelling } from './respelling.ts';

/** An element that has a weight at one of the plan's levels. */
export interface TextElement extends Weights {
  /** Where the text of it and all later ones starts in its cluster. Marks are reordered, so that can be before it. */
  readonly start: number;
  /** Where the text of it and all earlier ones ends. */
  readonly end: number;
  /**
   * For `typeAhead`, on the first element of a contraction, a number or reordered marks: the elements that this text
   * has while it is only partly typed, where those are not simply the first of its own.
   */
  unfinished: (readonly Weights[])[] | null;
  next: TextElement | null;
}

export interface Cluster {
  /** In code units. */
  readonly length: number;
  readonly first: TextElement | null;
  /** Of a single code unit, as in the collator's table. A surrogate may join anything. */
  readonly joinsBefore: number;
  readonly joinsAfter: number;
  /** Its primary weight if it is one code unit with one element, joins nothing before it, and is typed at once. Else 0. */
  readonly plainPrimary: number;
  /** Of a single code unit, for skipping.ts. */
  readonly hash: number;
  /** Whether it is one code unit that never shares a grapheme with another such. */
  readonly standsAlone: boolean;
}

export interface SpellingRules {
  readonly plan: Plan;
  readonly spelling: Spelling;
  readonly typeAhead: boolean;
}

/** In code units. It is more than any contraction has, and bounds the work on a long number. */
export const LONGEST_UNFINISHED = 64;

function isSignificant(plan: Plan, element: Weights): boolean {
  for (const level of plan.levels) {
    if (weightAt(plan, element, level) !== 0) return true;
  }
  return false;
}

function listElements({ plan, spelling }: SpellingRules, text: string): TextElement[] {
  const spelled = spelling(text);
  const starts = map(spelled, ({ start }) => start);
  for (let index = starts.length - 1; index > 0; index--)
    starts[index - 1] = Math.min(starts[index - 1], starts[index]);
  const elements: TextElement[] = [];
  let end = 0;
  for (let index = 0; index < spelled.length; index++) {
    if (!isSignificant(plan, spelled[index])) continue;
    const { primary, secondary, tertiary, letterCase } = spelled[index];
    end = Math.max(end, spelled[index].end);
    const element = {
      primary,
      secondary,
      tertiary,
      letterCase,
      start: starts[index],
      end,
      unfinished: null,
      next: null,
    };
    if (elements.length > 0) elements[elements.length - 1].next = element;
    append(elements, element);
  }
  return elements;
}

/** What is typed on the way to `text`. A letter with an accent counts as the letter and then the accent. */
function listBeginnings(text: string): string[] {
  const beginnings: string[] = [];
  for (let start = 0; start < text.length && start < LONGEST_UNFINISHED;) {
    const codePoint = codePointAt(text, start);
    let beginning = text.slice(0, start);
    start += codePoint > 0xffff ? 2 : 1;
    const parts = decompose(codePoint);
    const count = start === text.length ? parts.length - 1 : parts.length;
    for (let index = 0; index < count; index++) append(beginnings, (beginning += fromCodePoint(parts[index])));
  }
  return beginnings;
}

function beginsWith(plan: Plan, first: TextElement, elements: readonly Weights[]): boolean {
  let own: TextElement | null = first;
  for (const element of elements) {
    if (own === null) return false;
    for (const level of plan.levels) {
      if (weightAt(plan, own, level) !== weightAt(plan, element, level)) return false;
    }
    own = own.next;
  }
  return true;
}

function addUnfinished(rules: SpellingRules, text: string, elements: readonly TextElement[]): void {
  for (let index = 0; index < elements.length; index++) {
    const first = elements[index];
    // The elements whose ranges overlap are typed together.
    while (index + 1 < elements.length && elements[index + 1].start < elements[index].end) index++;
    for (const beginning of listBeginnings(text.slice(first.start, elements[index].end))) {
      const unfinished = listElements(rules, beginning);
      if (!beginsWith(rules.plan, first, unfinished)) append((first.unfinished ??= []), unfinished);
    }
  }
}

/** The first element of the cluster `text`, or null if it is ignorable. */
export function spell(rules: SpellingRules, text: string): TextElement | null {
  const elements = listElements(rules, text);
  if (rules.typeAhead) addUnfinished(rules, text, elements);
  return elements.length > 0 ? elements[0] : null;
}
