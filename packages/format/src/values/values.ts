/** One value by its specifier. */
import { checkLimit, fail, type Call } from '../call.ts';
import { localizer } from '../localizer.ts';
import { isDate, isOneOf, skip, toText, truncate } from '../text.ts';
import { createWriter, MAX_RESULT_LENGTH } from '../writer.ts';
import { formatPlainNumber, type Numeric } from './numbers.ts';
import { getProperty, isObject } from './properties.ts';
import { pad, parseSpecifier, type Specifier } from './specifier.ts';

/** The limit of a width, and of a string's precision. */
export const MAX_WIDTH = 10000;

function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint';
}

export function requireNumeric(call: Call, value: unknown): Numeric {
  if (isNumeric(value)) return value;
  return fail(TypeError, call, `The field needs a number or a BigInt, not ${value === null ? value : typeof value}`);
}

/** Undefined unless the value has a method `toFormat`. */
export function formatItself(call: Call, value: unknown, specifier: string): string | undefined {
  const { locales, options } = call.binding;
  const toFormat = isObject(value) && (value as { toFormat?: unknown }).toFormat;
  if (typeof toFormat !== 'function') return undefined;
  return toText(toFormat.apply(value, options ? [specifier, locales, options] : [specifier, locales]));
}

/** A number, or each number in arrays and plain objects. */
export function formatEach(call: Call, root: unknown, specifier: string, format: (value: Numeric) => string): string {
  const write = createWriter('result', MAX_RESULT_LENGTH);

  function visit(value: unknown, depth: number): string {
    const isArray = Array.isArray(value);
    // The prototype of a plain object is the last one, in any realm.
    if (!isArray && (!isObject(value) || Object.getPrototypeOf(Object.getPrototypeOf(value) || value))) {
      return write(format(requireNumeric(call, value)));
    }
    checkLimit(call, 'depth', depth, 20);
    const keys = isArray ? value : Object.keys(value);
    write(isArray ? '[' : '{');
    for (let index = 0; index < keys.length; index++) {
      const key = `${isArray ? index : keys[index]}`;
      const element = getProperty(call, value, key);
      const text = formatItself(call, element, specifier);
      write((index ? ', ' : '') + (isArray ? '' : key + ': ') + (text || ''));
      if (text === undefined) visit(element, depth + 1);
    }
    return write(isArray ? ']' : '}');
  }

  return visit(root, 1);
}

function formatLocalNumber(call: Call, value: Numeric, specifier: Specifier): string {
  const { sign } = specifier;
  const precision = specifier.precisionDigits || undefined;
  // As with the other types, -0 has no sign, while a negative number keeps its own even if it rounds to zero.
  let text = localizer.formatLocalNumber(call, value === 0 ? 0 : value, {
    signDisplay: sign === '+' ? 'always' : undefined,
    minimumFractionDigits: precision,
    maximumFractionDigits: precision,
  });
  if (sign === ' ' && !(value < 0)) text = sign + text;
  // Right-to-left locales put direction marks around the sign.
  const end = skip(text, 0, '+- \u2212\u200e\u200f\u061c');
  const localFill = specifier.fillText === '0' ? localizer.formatLocalNumber(call, 0, {}) : specifier.fillText;
  return pad(specifier.minimumWidth, localFill, specifier.align, text.slice(0, end), text.slice(end));
}

function formatNumber(call: Call, value: Numeric, specifier: Specifier): string {
  const { type, precisionDigits: precision } = specifier;
  checkLimit(call, 'precision', +precision, 100);
  if (isOneOf('dboxX', type)) {
    if (precision) fail(SyntaxError, call, `The type "${type}" takes no precision`);
    if (type !== 'd' && specifier.comma) fail(SyntaxError, call, `The type "${type}" takes no ","`);
    if (typeof value === 'number' && (type === 'd' ? !isFinite(value) : value % 1 !== 0)) {
      fail(RangeError, call, `The type "${type}" needs an integer, not ${value}`);
    }
  }
  return type === 'n' ? formatLocalNumber(call, value, specifier) : formatPlainNumber(value, specifier);
}

/** `specifier` is what `parseSpecifier` makes of `text`. */
export function formatBySpecifier(call: Call, value: unknown, text: string, specifier: Specifier | undefined): string {
  // For a date, "d" and "s" are skeletons, and "-d" is a pattern.
  if (!specifier || (specifier.type && (specifier.needsNumber || text === 's') && isDate(value))) {
    return localizer.formatField(call, value, text);
  }
  const { type, minimumWidth: width, precisionDigits: precision } = specifier;
  checkLimit(call, 'width', width, MAX_WIDTH);
  if (type !== 's') {
    if (isNumeric(value)) return formatNumber(call, value, specifier);
    if (specifier.needsNumber) return formatEach(call, value, text, (number) => formatNumber(call, number, specifier));
  }
  if (specifier.needsNumber) fail(SyntaxError, call, `The type "${type}" takes no sign, "#", "," or "="`);
  checkLimit(call, 'precision', +precision, MAX_WIDTH);
  const shown = toText(value);
  return pad(width, specifier.fillText, specifier.textAlign, '', precision ? truncate(shown, +precision) : shown);
}

export function formatValue(call: Call, value: unknown, text: string): string {
  const own = formatItself(call, value, text);
  return own !== undefined ? own : text ? formatBySpecifier(call, value, text, parseSpecifier(text)) : toText(value);
}
