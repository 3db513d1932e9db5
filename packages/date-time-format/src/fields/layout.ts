/** A pattern, compiled and run: https://tc39.es/ecma402/#sec-formatdatetimepattern */
import { append } from '../../../core/src/es5/lists.ts';
import type { Context } from '../context.ts';
import { lookUpInCalendar } from '../data/calendar-data.ts';
import { isOneOf, mapFields, unquote, type Field } from '../patterns/pattern.ts';
import type { DateTimeFormatPart, DateTimeFormatPartType } from '../types.ts';
import {
  createDayWriter,
  createEraWriter,
  createMonthWriter,
  createRelatedYearWriter,
  createWeekdayWriter,
  createYearNameWriter,
  createYearWriter,
} from './date-fields.ts';
import type { FieldDefinition, Writer } from './field.ts';
import type { LocalTime } from './local-time.ts';
import {
  createAmPmWriter,
  createDayPeriodWriter,
  createFractionWriter,
  createHourWriter,
  createMinuteWriter,
  createSecondWriter,
  createZoneWriter,
} from './time-fields.ts';

/** A field, and the literal text that follows it. */
export interface Emitter {
  readonly letter: string;
  readonly type: DateTimeFormatPartType;
  readonly write: Writer;
  suffix: string;
}

export interface Layout {
  /** The literal text before the first field. */
  readonly prefix: string;
  readonly emitters: readonly Emitter[];
}

/** The fields of CLDR's patterns for the components of ECMA-402. A few locales write "Y" where they mean "y". */
export const FIELD_DEFINITIONS: readonly FieldDefinition[] = [
  ['G', 'era', createEraWriter],
  ['yY', 'year', createYearWriter],
  ['r', 'relatedYear', createRelatedYearWriter],
  ['U', 'yearName', createYearNameWriter],
  ['ML', 'month', createMonthWriter],
  ['d', 'day', createDayWriter],
  ['Eec', 'weekday', createWeekdayWriter],
  ['a', 'dayPeriod', createAmPmWriter],
  ['bB', 'dayPeriod', createDayPeriodWriter],
  ['hHKk', 'hour', createHourWriter],
  ['m', 'minute', createMinuteWriter],
  ['s', 'second', createSecondWriter],
  ['S', 'fractionalSecond', createFractionWriter],
  ['zOv', 'timeZoneName', createZoneWriter],
];

export function findDefinition(field: Field, definitions: readonly FieldDefinition[]): FieldDefinition | undefined {
  for (const definition of definitions) {
    if (isOneOf(field, definition[0])) return definition;
  }
  return undefined;
}

/** CLDR names the Japanese first year (元年) for the styles only, but it goes with any pattern that has 年. */
function inferNumbers(context: Context, pattern: string): string {
  if (context.calendar.id !== 'japanese' || pattern.indexOf('年') < 0) return '';
  return lookUpInCalendar(context.data, 'styles', 'numbers.long');
}

/** A letter without a definition is literal text. */
export function compileLayout(
  context: Context,
  pattern: string,
  ownNumbers = '',
  definitions = FIELD_DEFINITIONS,
): Layout {
  const numbers = ownNumbers || inferNumbers(context, pattern);
  const emitters: Emitter[] = [];
  let prefix = '';
  let literalStart = 0;

  function endLiteral(end: number): void {
    const text = unquote(pattern.slice(literalStart, end));
    if (emitters.length === 0) prefix = text;
    else emitters[emitters.length - 1].suffix = text;
  }

  mapFields(pattern, (field, start) => {
    const definition = findDefinition(field, definitions);
    if (!definition) return '';
    endLiteral(start);
    literalStart = start + field.length;
    const letter = field.charAt(0);
    const write = definition[2]({ context, letter, width: field.length, pattern, numbers });
    append(emitters, { letter, type: definition[1], write, suffix: '' });
    return '';
  });
  endLiteral(pattern.length);
  return { prefix, emitters };
}

export function writeLayout(layout: Layout, time: LocalTime): string {
  let text = layout.prefix;
  for (const emitter of layout.emitters) text += emitter.write(time) + emitter.suffix;
  return text;
}

export function writeLayoutToParts(layout: Layout, time: LocalTime): DateTimeFormatPart[] {
  const parts: DateTimeFormatPart[] = [];
  if (layout.prefix !== '') append(parts, { type: 'literal', value: layout.prefix });
  for (const { type, write, suffix } of layout.emitters) {
    append(parts, { type, value: write(time) });
    if (suffix !== '') append(parts, { type: 'literal', value: suffix });
  }
  return parts;
}
