/** Sentences: https://www.unicode.org/reports/tr29/#Sentence_Boundary_Rules */
import { runs, sentenceClasses, sentenceTerminators } from '../../../data/embedded/break-classes.ts';
import { createCodePointMap, type CodePointMap } from '../../core/src/data/code-point-map.ts';
import { findInTable } from '../../core/src/data/tables.ts';
import { codePointAt, codePointBefore, fromCodePoint } from '../../core/src/es5/strings.ts';
import {
  Other,
  CR,
  LF,
  Sep,
  Extend,
  Sp,
  Lower,
  Upper,
  OLetter,
  Numeric,
  ATerm,
  STerm,
  SContinue,
  Close,
} from './classes/sentence-classes.ts';
import { setOf } from './classes/sets.ts';
import type { BreakRules } from './scanner.ts';

const PARAGRAPH_ENDS = setOf(CR, LF, Sep);
const TERMINATORS = setOf(ATerm, STerm);
const CASED = setOf(Lower, Upper);
const CLOSERS = setOf(Close, Extend);
const SPACES = setOf(Sp, Extend);
const CONTINUATIONS = PARAGRAPH_ENDS | TERMINATORS | setOf(SContinue);
const BEFORE_LOWER = ~(PARAGRAPH_ENDS | TERMINATORS | CASED | setOf(OLetter));

const rootClassOf = createCodePointMap(runs, sentenceClasses);

/** The first position from `start` on whose character is not one of `classes`. */
function skip(classOf: CodePointMap, text: string, start: number, classes: number): number {
  let position = start;
  while (position < text.length) {
    const codePoint = codePointAt(text, position);
    if (!(classes & (1 << classOf(codePoint)))) break;
    position += codePoint > 0xffff ? 2 : 1;
  }
  return position;
}

function classAt(classOf: CodePointMap, text: string, position: number): number {
  return position < text.length ? classOf(codePointAt(text, position)) : Other;
}

/** Whether the sentence goes on after a full stop that ends at `start` and has the class `before` before it. */
function continuesAfterFullStop(classOf: CodePointMap, text: string, start: number, before: number): boolean {
  const next = classAt(classOf, text, skip(classOf, text, start, 1 << Extend));
  if (next === Numeric || (next === Upper && CASED & (1 << before))) return true; // SB6, SB7
  return classAt(classOf, text, skip(classOf, text, start, BEFORE_LOWER)) === Lower; // SB8
}

function findSentenceEnd(classOf: CodePointMap, text: string, start: number): number {
  let before: number = Other;
  for (let position = start; position < text.length;) {
    const codePoint = codePointAt(text, position);
    const current = classOf(codePoint);
    position += codePoint > 0xffff ? 2 : 1;
    if (PARAGRAPH_ENDS & (1 << current)) {
      return current === CR && text.charAt(position) === '\n' ? position + 1 : position; // SB3, SB4
    }
    if (current === STerm || (current === ATerm && !continuesAfterFullStop(classOf, text, position, before))) {
      const end = skip(classOf, text, skip(classOf, text, position, CLOSERS), SPACES);
      if (!(CONTINUATIONS & (1 << classAt(classOf, text, end)))) return end; // SB8a to SB11
    }
    if (current !== Extend) before = current;
  }
  return text.length;
}

/** After a paragraph, and at a letter other than a small one that follows the end of a sentence. */
function canStartAt(classOf: CodePointMap, text: string, position: number): boolean {
  const before = classOf(codePointBefore(text, position));
  if (before === LF || before === Sep) return true;
  const after = classAt(classOf, text, position);
  if (after !== Upper && after !== OLetter) return false;
  if (before !== Sp) return before === STerm;
  let spaces = position - 1;
  while (spaces > 0 && classOf(text.charCodeAt(spaces - 1)) === Sp) spaces--;
  return spaces > 0 && (TERMINATORS & (1 << classOf(codePointBefore(text, spaces)))) !== 0;
}

/** CLDR gives some languages more characters that end a sentence, such as the Greek question mark. */
function tailorClasses(language: string): CodePointMap {
  const added = findInTable(sentenceTerminators, language);
  if (added === undefined) return rootClassOf;
  return (codePoint) => (added.indexOf(fromCodePoint(codePoint)) < 0 ? rootClassOf(codePoint) : STerm);
}

export function createSentenceRules(language: string): BreakRules {
  const classOf = tailorClasses(language);
  return {
    advance: (scanner) => {
      scanner.position = findSentenceEnd(classOf, scanner.text, scanner.position);
    },
    canStartAt: (text, position) => canStartAt(classOf, text, position),
  };
}
