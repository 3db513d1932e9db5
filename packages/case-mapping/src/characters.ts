/** The case mappings of single characters, and the contexts of table 3-17 in the Unicode Standard. */
import { caseProperties, lowerCase, upperCase } from '../../../data/embedded/case-mapping.ts';
import { createCodePointMap } from '../../core/src/data/code-point-map.ts';
import { findInTable } from '../../core/src/data/tables.ts';
import { codePointAt, codePointBefore, fromCodePoint } from '../../core/src/es5/strings.ts';
import { combiningClassOf } from '../../normalization/src/normalization.ts';
import { CASE_IGNORABLE, CASED, decodeOffset, EXPANDS, SOFT_DOTTED } from './format.ts';

/** The combining class of marks above a letter. */
export const ABOVE = 230;

export const BACKWARD = -1;
export const FORWARD = 1;
type Direction = typeof BACKWARD | typeof FORWARD;

const propertiesOf = createCodePointMap(caseProperties);

function createMapping(data: typeof lowerCase): (codePoint: number) => string {
  const offsetOf = createCodePointMap(data.offsets);
  return (codePoint) => {
    const value = offsetOf(codePoint);
    if (value === EXPANDS) return findInTable(data.expansions, fromCodePoint(codePoint))!;
    return fromCodePoint(codePoint + decodeOffset(value));
  };
}

export const lowerCaseOf = createMapping(lowerCase);
export const upperCaseOf = createMapping(upperCase);

/** The nearest code point on one side of `position` that is not passed over, or 0 at the edge of the text. */
function findNeighbour(
  text: string,
  position: number,
  direction: Direction,
  isPassedOver: (codePoint: number) => boolean,
): number {
  for (let index = position; direction === FORWARD ? index < text.length : index > 0;) {
    const codePoint = direction === FORWARD ? codePointAt(text, index) : codePointBefore(text, index);
    if (!isPassedOver(codePoint)) return codePoint;
    index += codePoint > 0xffff ? 2 * direction : direction;
  }
  return 0;
}

function isCaseIgnorable(codePoint: number): boolean {
  return (propertiesOf(codePoint) & CASE_IGNORABLE) !== 0;
}

function isMarkNotAbove(codePoint: number): boolean {
  const combiningClass = combiningClassOf(codePoint);
  return combiningClass !== 0 && combiningClass !== ABOVE;
}

export function isCased(codePoint: number): boolean {
  return (propertiesOf(codePoint) & CASED) !== 0;
}

export function isSoftDotted(codePoint: number): boolean {
  return (propertiesOf(codePoint) & SOFT_DOTTED) !== 0;
}

/** Whether the word has another cased letter on one side of `position`. */
export function hasCasedNeighbour(text: string, position: number, direction: Direction): boolean {
  return isCased(findNeighbour(text, position, direction, isCaseIgnorable));
}

/** The nearest letter, or mark above a letter, on one side of `position`. */
export function findLetterOrMarkAbove(text: string, position: number, direction: Direction): number {
  return findNeighbour(text, position, direction, isMarkNotAbove);
}
