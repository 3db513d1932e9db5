/** The methods of `forLocale` that take options, or a pattern with its options. */
import { compareStrings } from '../../../collator/src/comparing/compare.ts';
import { Collator } from '../../../collator/src/index.ts';
import { initializeCollator } from '../../../collator/src/initialize.ts';
import { lenders } from '../../../core/src/data/registry.ts';
import { isLetters } from '../../../core/src/es5/ascii.ts';
import { toString } from '../../../core/src/es5/conversions.ts';
import { NO_OPTIONS } from '../../../core/src/es5/options.ts';
import { DateTimeFormat } from '../../../date-time-format/src/index.ts';
import { compileLdml } from '../../../date-time-format/src/ldml.ts';
import { getDefaultTimeZone, resolveTimeZone } from '../../../date-time-format/src/time-zones/index.ts';
import { toIntlMathematicalValue } from '../../../decimal/src/decimal.ts';
import { formatNumeric } from '../../../number-format/src/format.ts';
import { NumberFormat } from '../../../number-format/src/index.ts';
import { initializeNumberFormat } from '../../../number-format/src/initialize.ts';
import type { Binding } from '../call.ts';
import { findDateStyle } from '../date-styles.ts';
import type { DatePatternOptions, NumberPatternOptions } from '../types.ts';
import { PATTERN_PREFIX } from './field-syntax.ts';
import { createFormatterCache, toKey } from './formatter-cache.ts';
import { withLocaleOptions } from './locale-options.ts';
import { compileNumberPattern, type PatternFormatter } from './pattern-format.ts';
import { construct, toOwnOptions } from './services.ts';

type DateFormatter = (value: never) => string;

const dateFormats = /* @__PURE__ */ createFormatterCache<DateFormatter>();
const numberPatterns = /* @__PURE__ */ createFormatterCache<PatternFormatter>();
const decimalFormats = /* @__PURE__ */ createFormatterCache<NumberFormat>();
const collators = /* @__PURE__ */ createFormatterCache<Collator>();

function refuseNull(argument: unknown, name: string): void {
  if (argument === null) throw new TypeError(`${name} must not be null. Leave it out, or pass undefined`);
}

function withDateStyle(options: DatePatternOptions, style: Record<string, string | undefined>): object {
  const { calendar, hourCycle, numberingSystem, timeZone } = options;
  const { dateStyle, timeStyle } = style;
  return toOwnOptions({ calendar, hourCycle, numberingSystem, timeZone, dateStyle, timeStyle });
}

function compileDateSpecifier(binding: Binding, specifier: string, given: DatePatternOptions): DateFormatter {
  const options = withLocaleOptions(binding, given);
  const style = findDateStyle(specifier);
  if (style) return construct(DateTimeFormat, binding, withDateStyle(options, style)).format;
  if (specifier.slice(0, PATTERN_PREFIX.length) === PATTERN_PREFIX) {
    return compileLdml(binding.locales, specifier.slice(PATTERN_PREFIX.length), 'pattern', options);
  }
  return compileLdml(binding.locales, specifier, isLetters(specifier, 1, Infinity) ? 'skeleton' : 'pattern', options);
}

/** Tells the rules that a new formatter would use. Even those of a named zone can be the device's, until it moves. */
function describeZone(name: unknown): string | undefined {
  if (name === undefined) return getDefaultTimeZone().cacheKey;
  try {
    return resolveTimeZone(toString(name)).cacheKey;
  } catch {
    // The formatter refuses the zone, after what it checks first.
    return undefined;
  }
}

function toDateKey(binding: Binding, specifier: string, options: DatePatternOptions): string {
  const { calendar, hourCycle, numberingSystem, timeZone } = options;
  const zone = describeZone(timeZone === undefined ? binding.options?.timeZone : timeZone);
  return toKey([specifier, calendar, hourCycle, numberingSystem, timeZone, zone]);
}

function readDateOptions({ calendar, hourCycle, numberingSystem, timeZone }: DatePatternOptions): DatePatternOptions {
  return { calendar, hourCycle, numberingSystem, timeZone };
}

export function formatDate(
  binding: Binding,
  value: unknown,
  format: unknown,
  options: DatePatternOptions = NO_OPTIONS,
): string {
  refuseNull(format, 'optionsOrPattern');
  if (typeof format !== 'string') return construct(DateTimeFormat, binding, format).format(value as Date);
  refuseNull(options, 'patternOptions');
  // The options are read once, so that a getter cannot put a formatter under the key of another.
  const read = readDateOptions(options);
  const key = toDateKey(binding, format, read);
  return (dateFormats.get(binding, key) ?? dateFormats.set(binding, key, compileDateSpecifier(binding, format, read)))(
    value as never,
  );
}

/** Making an instance takes ten times as long as the rest, and is needed only where the host may serve. */
function formatByOptions(binding: Binding, value: unknown, options: unknown): string {
  if (lenders.NumberFormat) return construct(NumberFormat, binding, options).format(value as number);
  const { plan } = initializeNumberFormat(binding.locales, withLocaleOptions(binding, options));
  return formatNumeric(plan, toIntlMathematicalValue(value));
}

export function formatNumber(
  binding: Binding,
  value: unknown,
  format: unknown,
  options: NumberPatternOptions = NO_OPTIONS,
): string {
  refuseNull(format, 'optionsOrPattern');
  if (format === undefined) {
    const decimal =
      decimalFormats.get(binding, '') ?? decimalFormats.set(binding, '', construct(NumberFormat, binding, format));
    return decimal.format(value as number);
  }
  if (typeof format !== 'string') return formatByOptions(binding, value, format);
  refuseNull(options, 'patternOptions');
  const { currency, numberingSystem, roundingMode } = options;
  const key = toKey([format, currency, numberingSystem, roundingMode]);
  const read = { currency, numberingSystem, roundingMode };
  const compile = () => compileNumberPattern(binding.locales, format, withLocaleOptions(binding, read));
  return (numberPatterns.get(binding, key) ?? numberPatterns.set(binding, key, compile())).format(value);
}

export function compare(binding: Binding, a: string, b: string, options: unknown): number {
  if (!lenders.Collator)
    return compareStrings(initializeCollator(binding.locales, options).plan, toString(a), toString(b));
  if (options !== undefined) return construct(Collator, binding, options).compare(a, b);
  return (collators.get(binding, '') ?? collators.set(binding, '', construct(Collator, binding, options))).compare(
    a,
    b,
  );
}
