/** The app's LDML patterns: checking them, and writing text so that no later step takes it for more. */
import { isLetterCode } from '../../core/src/es5/ascii.ts';
import { describe } from '../../core/src/es5/conversions.ts';
import { findField, isOneOf, mapFields, unquote, type Field } from '../../date-time-format/src/patterns/pattern.ts';

export interface PatternKind {
  readonly letters: string;
  /** A pattern has one of these at least. */
  readonly required: string;
  readonly example: string;
}

export const DATE_PATTERN: PatternKind = { letters: 'GyYMLdEec', required: 'yYMLdEec', example: 'EEEE, d MMMM y' };
export const TIME_PATTERN: PatternKind = { letters: 'hHKkmsSabBzOv', required: 'hHKk', example: 'HH:mm:ss' };

/** Braces are quoted too, as patterns are joined by filling in a "{0}". */
export function quote(text: string): string {
  let quoted = '';
  let isOpen = false;
  for (const character of text.split('')) {
    const needsQuotes: boolean =
      character === "'" ? isOpen : character === '{' || isLetterCode(character.charCodeAt(0));
    quoted += (needsQuotes === isOpen && character !== "'" ? '' : "'") + character;
    isOpen = needsQuotes;
  }
  return isOpen ? `${quoted}'` : quoted;
}

/** A weekday as a number is no part of a style. */
function hasValidWidth(field: Field): boolean {
  if (isOneOf(field, 'Eec')) return field.length <= 6 && (isOneOf(field, 'E') || field.length >= 3);
  if (isOneOf(field, 'dhHKkms')) return field.length <= 2;
  return field.length <= (isOneOf(field, 'S') ? 3 : isOneOf(field, 'zOv') ? 4 : 5);
}

/** The same pattern, with its text as `quote` writes it. Throws a RangeError. */
export function normalizePattern(pattern: string, { letters, required, example }: PatternKind): string {
  if (pattern.split("'").length % 2 === 0) throw new RangeError("A quote is not closed. Write '' for an apostrophe");
  let normalized = '';
  let copied = 0;
  mapFields(pattern, (field, start) => {
    if (!isOneOf(field, letters) || !hasValidWidth(field)) {
      throw new RangeError(
        `It cannot have the field ${describe(field)}. Use fields as in "${example}", and put other text in single quotes`,
      );
    }
    normalized += quote(unquote(pattern.slice(copied, start))) + field;
    copied = start + field.length;
    return '';
  });
  if (!findField(pattern, required)) throw new RangeError(`It lacks the main fields. Expected one like "${example}"`);
  return normalized + quote(unquote(pattern.slice(copied)));
}
