/** LDML date patterns: https://unicode.org/reports/tr35/tr35-dates.html#Date_Format_Patterns */
import { isLetterCode } from '../../../core/src/es5/ascii.ts';
import { append } from '../../../core/src/es5/lists.ts';
import { replaceAll } from '../../../core/src/es5/replace-all.ts';

/** A run of one pattern letter, such as "MMM". Its length is the field's width. */
export type Field = string;

const QUOTE = 0x27;

/** Replaces each field by what `convert` returns for it. `start` is the field's place in `pattern`. */
export function mapFields(pattern: string, convert: (field: Field, start: number) => string): string {
  let result = '';
  let copied = 0;
  let isQuoted = false;
  for (let start = 0; start < pattern.length; start++) {
    const code = pattern.charCodeAt(start);
    if (code === QUOTE) isQuoted = !isQuoted;
    if (isQuoted || !isLetterCode(code)) continue;
    let end = start + 1;
    while (pattern.charCodeAt(end) === code) end++;
    result += pattern.slice(copied, start) + convert(pattern.slice(start, end), start);
    copied = end;
    start = end - 1;
  }
  return result + pattern.slice(copied);
}

export function listFields(pattern: string): Field[] {
  const fields: Field[] = [];
  mapFields(pattern, (field) => {
    append(fields, field);
    return '';
  });
  return fields;
}

export function isOneOf(field: Field, letters: string): boolean {
  return field !== '' && letters.indexOf(field.charAt(0)) >= 0;
}

/** The first field whose letter is one of `letters`, or "". */
export function findField(pattern: string, letters: string): Field {
  for (const field of listFields(pattern)) {
    if (isOneOf(field, letters)) return field;
  }
  return '';
}

/** The fields whose letters are among `letters`, as a skeleton. */
export function selectFields(pattern: string, letters: string): string {
  let skeleton = '';
  for (const field of listFields(pattern)) {
    if (isOneOf(field, letters)) skeleton += field;
  }
  return skeleton;
}

/** The text that a stretch of a pattern between two fields stands for. */
export function unquote(literal: string): string {
  let text = '';
  for (let index = 0; index < literal.length; index++) {
    if (literal.charCodeAt(index) !== QUOTE) text += literal.charAt(index);
    else if (literal.charCodeAt(index + 1) === QUOTE) text += literal.charAt(index++);
  }
  return text;
}

/** Fills the "{0}" and "{1}" of a pattern that joins two others. */
export function joinPatterns(template: string, first: string, second: string): string {
  return replaceAll(replaceAll(template, '{0}', first), '{1}', second);
}
