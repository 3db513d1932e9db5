/** One value by its specifier. */
import { findDateStyle } from './date-styles.ts';
import { fail, quote, type Location } from './errors.ts';
import { getLocalizer } from './localizer.ts';
import { alignmentOfNumber, formatPlainNumber, type Numeric } from './numbers.ts';
import { pad, parseSpecifier, type Specifier } from './specifier.ts';
import { isOneOf, toText, truncate } from './text.ts';

/** The limit of a width, and of a string's precision. */
const MAX_WIDTH = 10000;
/** The limit of a number's precision, as for `toFixed`. */
const MAX_PRECISION = 100;

function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint';
}

export function requireNumeric(value: unknown, field: Location): Numeric {
  if (isNumeric(value)) return value;
  return fail(TypeError, field, `The field needs a number or a BigInt, not ${value === null ? 'null' : typeof value}`);
}

function checkLimit(name: string, size: number | undefined, limit: number, field: Location): void {
  if (size !== undefined && size > limit) fail(RangeError, field, `The ${name} ${size} is over the limit of ${limit}`);
}

function formatLocalNumber(value: Numeric, specifier: Specifier, locales: unknown): string {
  const { sign, precision } = specifier;
  const text = getLocalizer().formatNumber(locales, value, {
    signDisplay: sign === '+' ? 'always' : 'negative',
    minimumFractionDigits: precision,
    maximumFractionDigits: precision,
  });
  const signed = sign === ' ' && !(value < 0) ? ` ${text}` : text;
  const signLength = isOneOf('+- \u2212', signed.charAt(0)) ? 1 : 0;
  return pad(specifier, alignmentOfNumber(specifier), signed.slice(0, signLength), signed.slice(signLength));
}

function formatNumber(value: Numeric, specifier: Specifier, locales: unknown, field: Location): string {
  const { type, precision } = specifier;
  checkLimit('precision', precision, MAX_PRECISION, field);
  if (isOneOf('dboxX', type)) {
    if (precision !== undefined) fail(SyntaxError, field, `The type "${type}" takes no precision`);
    if (type !== 'd' && specifier.isGrouped) fail(SyntaxError, field, `The type "${type}" takes no ","`);
    if (typeof value === 'number' && value % 1 !== 0) {
      fail(RangeError, field, `The type "${type}" needs an integer, not ${value}`);
    }
  }
  return type === 'n' ? formatLocalNumber(value, specifier, locales) : formatPlainNumber(value, specifier);
}

function formatDate(value: unknown, format: string, locales: unknown, field: Location): string {
  try {
    return getLocalizer().formatDate(locales, value, findDateStyle(format) ?? format);
  } catch (error) {
    if (error instanceof RangeError) fail(RangeError, field, error.message);
    throw error;
  }
}

function formatBySpecifier(value: unknown, specifier: Specifier, locales: unknown, field: Location): string {
  const { type, align, precision } = specifier;
  checkLimit('width', specifier.width, MAX_WIDTH, field);
  const hasNumericFlags = specifier.sign !== '' || specifier.isAlternate || specifier.isGrouped || align === '=';
  if (type === '' ? isNumeric(value) || hasNumericFlags : type !== 's') {
    return formatNumber(requireNumeric(value, field), specifier, locales, field);
  }
  if (hasNumericFlags) fail(SyntaxError, field, 'The type "s" takes no sign, "#", "," or "="');
  checkLimit('precision', precision, MAX_WIDTH, field);
  const text = toText(value);
  return pad(specifier, align || '<', '', precision === undefined ? text : truncate(text, precision));
}

export function formatValue(value: unknown, specifierText: string, locales: unknown, field: Location): string {
  const isObject = Object(value) === value;
  const toFormat = isObject && (value as { toFormat?: unknown }).toFormat;
  if (typeof toFormat === 'function') return toText(toFormat.call(value, specifierText, locales));
  if (specifierText === '') return toText(value);

  const specifier = parseSpecifier(specifierText);
  // A date's "d" and "s" are skeletons, so only a specifier without a type is for its string.
  if (isObject && specifier?.type !== '' && Object.prototype.toString.call(value) === '[object Date]') {
    return formatDate(value, specifierText, locales, field);
  }
  if (specifier) return formatBySpecifier(value, specifier, locales, field);
  const syntax = '[[fill]align][sign][#][0][width][,][.precision][type]';
  return fail(SyntaxError, field, `Invalid specifier ${quote(specifierText)}. Expected ${syntax}`);
}
