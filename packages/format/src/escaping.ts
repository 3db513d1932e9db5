/** The option `escape`, and the way around it. */
import { quote, type EscapeValue } from './call.ts';
import type { EscapeOptions, RawText } from './types.ts';
import { isObject } from './values/properties.ts';

/** Holds a function, which no parsed data can. A name rather than a class, so that all copies of the code know it. */
const RAW_MARK = '__intl402_raw';

/** Marks text that is escaped already, such as the result of another template. A field without a specifier keeps it. */
export function raw(text: string): RawText {
  if (typeof text !== 'string') throw new TypeError(`raw takes a string, not ${typeof text}`);
  const toString = (): string => text;
  return Object.defineProperty({ toString }, RAW_MARK, { value: toString });
}

function isRaw(value: unknown): boolean {
  return isObject(value) && typeof Object.getOwnPropertyDescriptor(value, RAW_MARK)?.value === 'function';
}

/** Going on without escaping would be a hole, so whatever looks like an attempt at the option is refused. */
export function getEscape(
  options: EscapeOptions | undefined,
  isNearMiss: (key: string) => boolean,
): EscapeValue | undefined {
  if (options === undefined) return undefined;
  const escape = typeof options === 'object' && options ? options.escape : null;
  if (typeof escape === 'function') return (text, value) => (isRaw(value) ? text : `${escape(text)}`);
  const example = 'such as { escape: escapeHtml }';
  if (escape !== undefined) throw new TypeError(`The options must be an object whose escape is a function, ${example}`);
  for (const key of Object.keys(options)) {
    if (key !== 'escape' && isNearMiss(key))
      throw new TypeError(`Unknown option ${quote(key)}. Use escape, ${example}`);
  }
  return undefined;
}
