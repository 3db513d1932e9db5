/** Lists of parts. */
import { append } from '../../core/src/es5/lists.ts';

export type PartType =
  | 'approximatelySign'
  | 'compact'
  | 'currency'
  | 'decimal'
  | 'exponentInteger'
  | 'exponentMinusSign'
  | 'exponentSeparator'
  | 'fraction'
  | 'group'
  | 'infinity'
  | 'integer'
  | 'literal'
  | 'minusSign'
  | 'nan'
  | 'percentSign'
  | 'plusSign'
  | 'unit';

export interface NumberFormatPart {
  type: PartType;
  value: string;
}

/** Appends a new part, unless it is empty or continues a literal. */
export function appendPart(parts: NumberFormatPart[], type: PartType, value: string): void {
  if (value === '') return;
  const count = parts.length;
  if (type === 'literal' && count > 0 && parts[count - 1].type === type) parts[count - 1].value += value;
  else append(parts, { type, value });
}

export function appendParts(parts: NumberFormatPart[], added: readonly NumberFormatPart[]): void {
  for (const part of added) appendPart(parts, part.type, part.value);
}

/** The spaces and direction marks that CLDR pads symbols and names with. */
const PADDING = ' \u00a0\u2009\u200a\u202f\u061c\u200e\u200f\u202a\u202b\u202c';

/** Appends a part, with the padding at its ends as literals. */
export function appendTrimmed(parts: NumberFormatPart[], type: PartType, value: string): void {
  let start = 0;
  let end = value.length;
  while (start < end && PADDING.indexOf(value.charAt(start)) >= 0) start++;
  while (end > start && PADDING.indexOf(value.charAt(end - 1)) >= 0) end--;
  appendPart(parts, 'literal', value.slice(0, start));
  appendPart(parts, type, value.slice(start, end));
  appendPart(parts, 'literal', value.slice(end));
}

export function joinParts(parts: readonly NumberFormatPart[]): string {
  let text = '';
  for (const part of parts) text += part.value;
  return text;
}
