/** Lists of parts, in which the kinds of difference work out their results. */
import type { Options } from '../service.ts';

export interface Part {
  readonly type: string;
  readonly value: string;
  readonly source?: string;
  readonly unit?: string;
}

/** What `toFormatCalls` gives. */
export type Formatted = readonly [text: string, parts: readonly Part[], resolved: Options];

export function textOf(parts: readonly Part[]): string {
  return parts.map((part) => part.value).join('');
}

export function toFormatted(parts: readonly Part[], resolved: Options): Formatted {
  return [textOf(parts), parts, resolved];
}

export function valueOf(parts: readonly Part[], type: string): string | undefined {
  return parts.find((part) => part.type === type)?.value;
}

/** The exponent that is written, in Latin digits, or 0. */
export function exponentOf(parts: readonly Part[]): number {
  return Number(valueOf(parts, 'exponentInteger') ?? 0) * (valueOf(parts, 'exponentMinusSign') ? -1 : 1);
}

/** Drops empty parts, and joins neighbouring literals that belong to the same thing. */
export function tidy(parts: readonly Part[]): Part[] {
  const result: Part[] = [];
  for (const part of parts.filter(({ value }) => value !== '')) {
    const last = result.at(-1);
    const joins =
      part.type === 'literal' && last?.type === 'literal' && last.source === part.source && last.unit === part.unit;
    if (joins) result[result.length - 1] = { ...last, value: last.value + part.value };
    else result.push(part);
  }
  return result;
}

export function mapValues(parts: readonly Part[], convert: (part: Part) => string): Part[] {
  return parts.map((part) => ({ ...part, value: convert(part) }));
}

/** Edits a text, or each of a list of parts. Any other value stays. */
export function editText<Value>(value: Value, edit: (text: string) => string): Value {
  if (typeof value === 'string') return edit(value) as Value;
  return Array.isArray(value) ? (tidy(mapValues(value as Part[], (part) => edit(part.value))) as Value) : value;
}
