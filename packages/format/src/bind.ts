/**
 * `format` and `fmt`. An app that uses only these must stay within a few kilobytes, so nothing that this file
 * reaches imports from another package: the chunks of `core` carry the locale tables.
 */
import { render } from './render.ts';
import { getTaggedTemplate, getWrittenTemplate } from './templates.ts';
import type { Escape, EscapeOptions, Format, FormatFunctions, FormatTag } from './types.ts';

export function bindFormat(locales: unknown, escape: Escape | undefined): Format {
  return function (template) {
    return render(getWrittenTemplate(template), { args: arguments, locales, escape });
  };
}

export function bindTag(locales: unknown, escape: Escape | undefined): FormatTag {
  return function (strings) {
    return render(getTaggedTemplate(strings), { args: arguments, locales, escape });
  };
}

export function getEscape(options: EscapeOptions | undefined): Escape | undefined {
  if (options === undefined) return undefined;
  // Going on without escaping would be a hole, so an escaper in the place of the options is refused too.
  const escape: unknown = typeof options === 'object' && options ? options.escape : null;
  if (escape === undefined || typeof escape === 'function') return escape as Escape | undefined;
  throw new TypeError('The options must be an object whose escape is a function, such as { escape: escapeHtml }');
}

/** Fills the fields of `template`: `format('{0} of {1:>5.1f}', 'part', 2)`. */
export const format: Format = /* @__PURE__ */ bindFormat(undefined, undefined);

/** The tag for template literals, where a specifier follows its value: fmt`n=${5.1234}{.2f}`. */
export const fmt: FormatTag = /* @__PURE__ */ bindTag(undefined, undefined);

/** A `format` that escapes every substituted value. Its properties `format` and `fmt` do so too. */
export function createFormat(options?: EscapeOptions): Format & FormatFunctions {
  const escape = getEscape(options);
  const bound = bindFormat(undefined, escape);
  return Object.defineProperties(bound, {
    format: { value: bound, enumerable: true },
    fmt: { value: bindTag(undefined, escape), enumerable: true },
  }) as Format & FormatFunctions;
}
