/** Values and calls as JavaScript that a person can read and paste. */
import { showInvisible } from '../../scripts/lib/text-tables.ts';

function quote(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'");
  return `'${showInvisible(escaped)}'`;
}

export function toSource(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return `[${value.map(toSource).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return entries.length > 0 ? `{ ${entries.map(([key, item]) => `${key}: ${toSource(item)}`).join(', ')} }` : '{}';
}

/** Empty options at the end are left out. */
export function toArguments(...values: unknown[]): string {
  return values
    .map(toSource)
    .join(', ')
    .replace(/, \{\}$/, '');
}

export function construct(service: string, locale: string, options: object): string {
  return `new Intl.${service}(${toArguments(locale, options)})`;
}

/** A formatter's text, its parts and its resolved options. */
export function toFormatCalls(formatter: string, ...values: unknown[]): string[] {
  const list = toArguments(...values);
  return [`${formatter}.format(${list})`, `${formatter}.formatToParts(${list})`, `${formatter}.resolvedOptions()`];
}
