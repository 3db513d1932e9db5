/**
 * `format` and `fmt`. An app that uses only these must stay within a few kilobytes, so nothing that this file
 * reaches imports from another package: the chunks of `core` carry the locale tables.
 */
import type { Binding, ValuePositions } from './call.ts';
import { getEscape } from './escaping.ts';
import { fill } from './templates/fill.ts';
import type { EscapeOptions, Format, FormatFunctions, FormatTag } from './types.ts';

export function bindFormat(binding: Binding): Format {
  return function (template) {
    if (typeof template !== 'string') throw new TypeError(`The template must be a string, not ${typeof template}`);
    return fill(binding, arguments, template);
  };
}

export function bindTag(binding: Binding): FormatTag {
  return function (strings) {
    const values = Object.create(null) as ValuePositions;
    let source = '';
    let index = 0;
    do {
      const text: unknown = Array.isArray(strings) && strings[index];
      if (typeof text !== 'string') throw new TypeError('fmt must tag a valid template. Call format');
      if (index) values[source.length] = index;
      source += index ? `$${text}` : text;
    } while (++index < strings.length);
    return fill(binding, arguments, source, values);
  };
}

const UNBOUND = /* @__PURE__ */ Object.create(null) as Binding;

/** Fills the fields of `template`: `format('{0} of {1:>5.1f}', 'part', 2)`. */
export const format: Format = /* @__PURE__ */ bindFormat(UNBOUND);

/** The tag for template literals, where a specifier follows its value: fmt`n=${5.1234}{.2f}`. */
export const fmt: FormatTag = /* @__PURE__ */ bindTag(UNBOUND);

/** A `format` that escapes every substituted value. Its properties `format` and `fmt` do so too. */
export function createFormat(options?: EscapeOptions): Format & FormatFunctions {
  // There is no other option, so any other key was meant for this one.
  const escapeValue = getEscape(options, () => true);
  const binding: Binding = { locales: undefined, options: undefined, cacheKey: undefined, escapeValue };
  const bound = bindFormat(binding);
  return Object.defineProperties(bound, {
    format: { value: bound, enumerable: true },
    fmt: { value: bindTag(binding), enumerable: true },
  }) as Format & FormatFunctions;
}
