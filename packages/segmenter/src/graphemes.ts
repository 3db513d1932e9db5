/** Extended grapheme clusters: https://www.unicode.org/reports/tr29/#Grapheme_Cluster_Boundary_Rules */
import { runs, graphemeClasses } from '../../../data/embedded/break-classes.ts';
import { createCodePointMap } from '../../core/src/data/code-point-map.ts';
import { codePointAt, codePointBefore } from '../../core/src/es5/strings.ts';
import {
  CR,
  LF,
  Control,
  Prepend,
  SpacingMark,
  Extend,
  NonJoiner,
  Linker,
  ZWJ,
  Consonant,
  Pictograph,
  Regional_Indicator,
  L,
  V,
  T,
  LV,
  LVT,
} from './classes/grapheme-classes.ts';
import { setOf } from './classes/sets.ts';
import type { BreakRules, Scanner } from './scanner.ts';

const CONTROLS = setOf(CR, LF, Control);
const MARKS = setOf(Extend, NonJoiner, Linker, ZWJ, SpacingMark);
const AFTER_L = setOf(L, V, LV, LVT);

/** Below the first combining mark, nothing joins but CR and LF. */
export const FIRST_MARK = 0x300;
export const CARRIAGE_RETURN = 0x0d;

// What the cluster so far ends in, for the rules that look further back than one character.
const CONSONANT = 1;
const LINKED_CONSONANT = 2;
const PICTOGRAPH = 4;
const PICTOGRAPH_AND_ZWJ = 8;
const ODD_INDICATORS = 16;
const ANY_CONTEXT = -1;

const classOf = createCodePointMap(runs, graphemeClasses);

function extendContext(context: number, next: number): number {
  switch (next) {
    case Consonant:
      return CONSONANT;
    case Pictograph:
      return PICTOGRAPH;
    case Regional_Indicator:
      return ~context & ODD_INDICATORS;
    case Extend:
      return context & (CONSONANT | LINKED_CONSONANT | PICTOGRAPH);
    case NonJoiner:
      return context & PICTOGRAPH;
    case Linker:
      return context & (CONSONANT | LINKED_CONSONANT) ? LINKED_CONSONANT : context & PICTOGRAPH;
    case ZWJ:
      return context & PICTOGRAPH ? PICTOGRAPH_AND_ZWJ : context & (CONSONANT | LINKED_CONSONANT);
    default:
      return 0;
  }
}

function joins(before: number, after: number, context: number): boolean {
  if (CONTROLS & ((1 << before) | (1 << after))) return before === CR && after === LF; // GB3 to GB5
  if (MARKS & (1 << after) || before === Prepend) return true; // GB9 to GB9b
  if (after === Consonant) return (context & LINKED_CONSONANT) !== 0 && (MARKS & (1 << before)) !== 0; // GB9c
  if (after === Pictograph) return (context & PICTOGRAPH_AND_ZWJ) !== 0 && before === ZWJ; // GB11
  if (after === Regional_Indicator) return (context & ODD_INDICATORS) !== 0 && before === after; // GB12, GB13
  if (before === L) return (AFTER_L & (1 << after)) !== 0; // GB6
  if (before === LV || before === V) return after === V || after === T; // GB7
  return (before === LVT || before === T) && after === T; // GB8
}

/** The end of the cluster that begins at `start`, by the rules alone. */
export function findClusterEnd(text: string, start: number): number {
  let codePoint = codePointAt(text, start);
  let before = classOf(codePoint);
  let context = 0;
  let end = start;
  for (;;) {
    end += codePoint > 0xffff ? 2 : 1;
    if (end === text.length) return end;
    codePoint = codePointAt(text, end);
    const after = classOf(codePoint);
    context = extendContext(context, before);
    if (!joins(before, after, context)) return end;
    before = after;
  }
}

/** Each code unit from the boundary `start` up to this is a cluster, as can be told without the tables. */
export function findSinglesEnd(text: string, start: number, lookAhead: number): number {
  const limit = start + lookAhead < text.length ? start + lookAhead : text.length;
  let end = start;
  // Hermes is slow to find a string's methods.
  const { charCodeAt } = text;
  for (; end < limit; end++) {
    const code = charCodeAt.call(text, end);
    if (code >= FIRST_MARK || code === CARRIAGE_RETURN) break;
  }
  // The last one may be joined by what follows.
  return end === text.length ? end : end - 1;
}

function advance(scanner: Scanner): void {
  const { text, position } = scanner;
  scanner.position = findSinglesEnd(text, position, 2) > position ? position + 1 : findClusterEnd(text, position);
}

function canStartAt(text: string, position: number): boolean {
  return !joins(classOf(codePointBefore(text, position)), classOf(codePointAt(text, position)), ANY_CONTEXT);
}

export const graphemeRules: BreakRules = { advance, canStartAt };
