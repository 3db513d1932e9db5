/** Converting a text, with the conditional mappings of Unicode's SpecialCasing.txt. */
import { append, join } from '../../core/src/es5/lists.ts';
import { codePointAt, fromCodePoint } from '../../core/src/es5/strings.ts';
import { combiningClassOf, decompose } from '../../normalization/src/normalization.ts';
import {
  ABOVE,
  BACKWARD,
  findLetterOrMarkAbove,
  FORWARD,
  hasCasedNeighbour,
  isSoftDotted,
  lowerCaseOf,
  upperCaseOf,
} from './characters.ts';

/** What the character at `index` becomes. */
export type CaseRule = (codePoint: number, text: string, index: number) => string;

const CAPITAL_I = 0x49;
const CAPITAL_J = 0x4a;
const SMALL_I = 0x69;
const CAPITAL_I_WITH_GRAVE = 0xcc;
const CAPITAL_I_WITH_ACUTE = 0xcd;
const CAPITAL_I_WITH_TILDE = 0x128;
const CAPITAL_I_WITH_OGONEK = 0x12e;
const CAPITAL_I_WITH_DOT = 0x130;
const SMALL_DOTLESS_I = 0x131;
const DOT_ABOVE = 0x307;
const CAPITAL_SIGMA = 0x3a3;
const FINAL_SIGMA = 0x3c2;

export function applyRule(text: string, rule: CaseRule): string {
  const pieces: string[] = [];
  for (let index = 0; index < text.length; index++) {
    const codePoint = codePointAt(text, index);
    append(pieces, rule(codePoint, text, index));
    if (codePoint > 0xffff) index++;
  }
  return join(pieces, '');
}

export function toRootLower(codePoint: number, text: string, index: number): string {
  const isFinalSigma =
    codePoint === CAPITAL_SIGMA &&
    hasCasedNeighbour(text, index, BACKWARD) &&
    !hasCasedNeighbour(text, index + 1, FORWARD);
  return isFinalSigma ? fromCodePoint(FINAL_SIGMA) : lowerCaseOf(codePoint);
}

export function toTurkicLower(codePoint: number, text: string, index: number): string {
  if (codePoint === CAPITAL_I_WITH_DOT) return 'i';
  if (codePoint === DOT_ABOVE && findLetterOrMarkAbove(text, index, BACKWARD) === CAPITAL_I) return '';
  const isDotless = codePoint === CAPITAL_I && findLetterOrMarkAbove(text, index + 1, FORWARD) !== DOT_ABOVE;
  return isDotless ? fromCodePoint(SMALL_DOTLESS_I) : toRootLower(codePoint, text, index);
}

export function toTurkicUpper(codePoint: number): string {
  return codePoint === SMALL_I ? fromCodePoint(CAPITAL_I_WITH_DOT) : upperCaseOf(codePoint);
}

/** A small i or j keeps its dot under an accent. */
export function toLithuanianLower(codePoint: number, text: string, index: number): string {
  if (codePoint === CAPITAL_I_WITH_GRAVE || codePoint === CAPITAL_I_WITH_ACUTE || codePoint === CAPITAL_I_WITH_TILDE) {
    return String.fromCharCode(SMALL_I, DOT_ABOVE, decompose(codePoint)[1]);
  }
  const lower = toRootLower(codePoint, text, index);
  if (codePoint !== CAPITAL_I && codePoint !== CAPITAL_J && codePoint !== CAPITAL_I_WITH_OGONEK) return lower;
  const hasAccent = combiningClassOf(findLetterOrMarkAbove(text, index + 1, FORWARD)) === ABOVE;
  return hasAccent ? lower + fromCodePoint(DOT_ABOVE) : lower;
}

export function toLithuanianUpper(codePoint: number, text: string, index: number): string {
  const isDotOfLetter = codePoint === DOT_ABOVE && isSoftDotted(findLetterOrMarkAbove(text, index, BACKWARD));
  return isDotOfLetter ? '' : upperCaseOf(codePoint);
}
