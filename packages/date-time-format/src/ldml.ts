/** Formatting by an LDML skeleton or pattern, for `intl402/format`. */
import { describe, toNumber } from '../../core/src/es5/conversions.ts';
import { replaceAll } from '../../core/src/es5/replace-all.ts';
import { compileLayout, findDefinition, writeLayout } from './fields/layout.ts';
import { LDML_FIELD_DEFINITIONS } from './fields/ldml-fields.ts';
import { toLocalTime } from './fields/local-time.ts';
import { createDateTimeFormat } from './initialize.ts';
import { findBestPattern } from './patterns/best-pattern.ts';
import { isOneOf, listFields, mapFields, type Field } from './patterns/pattern.ts';
import { isNumeric } from './patterns/skeleton.ts';
import { hourLetterOf } from './settings.ts';
import type { DateTimeFormatOptions } from './types.ts';
import { timeClip } from './values/values.ts';

export type LdmlKind = 'skeleton' | 'pattern';

/** Far more than any number in a date needs. */
const MAX_NUMBER_WIDTH = 20;
const MAX_LENGTH = 1000;

function hasValidWidth(field: Field): boolean {
  if (isOneOf(field, 'V')) return field.length === 2;
  if (isNumeric(field)) return field.length <= MAX_NUMBER_WIDTH;
  return field.length <= (isOneOf(field, 'Eec') ? 6 : isOneOf(field, 'zOv') ? 4 : 5);
}

function checkSyntax(text: string, kind: LdmlKind): void {
  const refuse = (cause: string): RangeError => new RangeError(`Invalid date ${kind} ${describe(text)}: ${cause}`);
  if (text.length > MAX_LENGTH) throw refuse(`it is over the limit of ${MAX_LENGTH} characters`);
  if (kind === 'skeleton' && (text === '' || mapFields(text, () => '') !== '')) throw refuse('expected letters only');
  if (text.split("'").length % 2 === 0) throw refuse("a quote is not closed. Write '' for an apostrophe");
  for (const field of listFields(text)) {
    const isKnown = findDefinition(field, LDML_FIELD_DEFINITIONS) || (kind === 'skeleton' && isOneOf(field, 'j'));
    if (!isKnown || !hasValidWidth(field)) {
      throw refuse(
        `the field ${describe(field)} is not supported${kind === 'pattern' ? '. Put literal text in quotes' : ''}`,
      );
    }
  }
}

/** Of `options`, the locale's keys and `timeZone` count. The result takes a Date or a time value. */
export function compileLdml(
  locales: unknown,
  text: string,
  kind: LdmlKind,
  options?: DateTimeFormatOptions,
): (date: unknown) => string {
  checkSyntax(text, kind);
  const { formatter, timeZone } = createDateTimeFormat(locales, options);
  const { context, hourCycle } = formatter;
  const pattern =
    kind === 'pattern' ? text : findBestPattern(context, replaceAll(text, 'j', hourLetterOf(hourCycle)), true);
  const layout = compileLayout(context, pattern, '', LDML_FIELD_DEFINITIONS);
  return (date) => writeLayout(layout, toLocalTime(timeClip(toNumber(date)), context.calendar, timeZone));
}
