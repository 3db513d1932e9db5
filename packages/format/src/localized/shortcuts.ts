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
import { getDefaultTimeZone } from '../../../date-time-format/src/time-zones/index.ts';
import { toIntlMathematicalValue } from '../../../decimal/src/decimal.ts';
import { formatNumeric } from '../../../number-format/src/format.ts';
import { NumberFormat } from '../../../number-format/src/index.ts';
import { initializeNumberFormat } from '../../../number-format/src/initialize.ts';
import type { Binding } from '../call.ts';
import { findDateStyle } from '../date-styles.ts';
import type { DatePatternOptions, NumberPatternOptions } from '../types.ts';
import { PATTERN_PREFIX } from './field-syntax.ts';
import { getFormatter, toKey } from './formatter-cache.ts';
import { withLocaleOptions } from './locale-options.ts';
import { compileNumberPattern } from './pattern-format.ts';
import { construct, constructFromLiteral } from './services.ts';

type DateFormatter = (value: never) => string;

function refuseNull(argument: unknown, name: string): void {
  if (argument === null) throw new TypeError(`${name} must not be null. Leave it out, or pass undefined`);
}

function compileDateSpecifier(binding: Binding, specifier: string, given: DatePatternOptions): DateFormatter {
  const options = withLocaleOptions(binding, given);
  const style = findDateStyle(specifier);
  if (style) {
    const { calendar, hourCycle, numberingSystem, timeZone } = options;
    const { dateStyle, timeStyle } = style;
    const styled = { calendar, hourCycle, numberingSystem, timeZone, dateStyle, timeStyle };
    return constructFromLiteral(DateTimeFormat, binding, styled).format;
  }
  if (specifier.slice(0, PATTERN_PREFIX.length) === PATTERN_PREFIX) {
    return compileLdml(binding.locales, specifier.slice(PATTERN_PREFIX.length), 'pattern', options);
  }
  return compileLdml(binding.locales, specifier, isLetters(specifier, 1, Infinity) ? 'skeleton' : 'pattern', options);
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
  const { calendar, hourCycle, numberingSystem, timeZone } = options;
  const defaultZone = (timeZone ?? binding.options?.timeZone) === undefined ? getDefaultTimeZone().cacheKey : undefined;
  const key = `date${toKey([format, calendar, hourCycle, numberingSystem, timeZone, defaultZone])}`;
  const read = { calendar, hourCycle, numberingSystem, timeZone };
  return getFormatter(binding, key, () => compileDateSpecifier(binding, format, read))(value as never);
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
    return getFormatter(binding, 'decimal', () => construct(NumberFormat, binding, format)).format(value as number);
  }
  if (typeof format !== 'string') return formatByOptions(binding, value, format);
  refuseNull(options, 'patternOptions');
  const { currency, numberingSystem, roundingMode } = options;
  const key = `pattern${toKey([format, currency, numberingSystem, roundingMode])}`;
  const read = { currency, numberingSystem, roundingMode };
  const compile = () => compileNumberPattern(binding.locales, format, withLocaleOptions(binding, read));
  return getFormatter(binding, key, compile).format(value);
}

export function compare(binding: Binding, a: string, b: string, options: unknown): number {
  if (!lenders.Collator)
    return compareStrings(initializeCollator(binding.locales, options).plan, toString(a), toString(b));
  if (options !== undefined) return construct(Collator, binding, options).compare(a, b);
  return getFormatter(binding, 'compare', () => construct(Collator, binding, options).compare)(a, b);
}
