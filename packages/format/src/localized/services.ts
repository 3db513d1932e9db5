/** This package's services, as templates and `forLocale` use them. */
import { registry } from '../../../core/src/data/registry.ts';
import { isLetters } from '../../../core/src/es5/ascii.ts';
import { createCache } from '../../../core/src/es5/cache.ts';
import { toString } from '../../../core/src/es5/conversions.ts';
import { NO_OPTIONS } from '../../../core/src/es5/options.ts';
import { DateTimeFormat } from '../../../date-time-format/src/index.ts';
import { compileLdml } from '../../../date-time-format/src/ldml.ts';
import { getDefaultTimeZone } from '../../../date-time-format/src/time-zones/index.ts';
import type { DateTimeFormatOptions } from '../../../date-time-format/src/types.ts';
import { toIntlMathematicalValue } from '../../../decimal/src/decimal.ts';
import { formatNumeric } from '../../../number-format/src/format.ts';
import { initializeNumberFormat } from '../../../number-format/src/initialize.ts';
import { initializePluralRules } from '../../../plural-rules/src/initialize.ts';
import { resolvePlural } from '../../../plural-rules/src/resolve-plural.ts';
import { findDateStyle } from '../date-styles.ts';
import type { Localizer } from '../localizer.ts';
import type { DatePatternOptions, NumberPatternOptions } from '../types.ts';
import { compileNumberPattern } from './pattern-format.ts';

type Formatter = (value: unknown) => string;

const PATTERN_PREFIX = 'pattern:';

/** The formatters of patterns and style names. Those of options are cached by their services. */
const formatters = /* @__PURE__ */ createCache<Formatter>(256, registry);

/** Each part is preceded by its length, so that no two lists give one key. */
function toKey(parts: readonly unknown[]): string {
  let key = '';
  for (const part of parts) {
    const text = part === undefined ? undefined : toString(part);
    key += text === undefined ? '-' : `${text.length}:${text}`;
  }
  return key;
}

function compileDateSpecifier(locales: unknown, specifier: string, options: DatePatternOptions): Formatter {
  const style = findDateStyle(specifier);
  if (style) {
    const { calendar, hourCycle, numberingSystem, timeZone } = options;
    const { dateStyle, timeStyle } = style;
    const styled = { calendar, hourCycle, numberingSystem, timeZone, dateStyle, timeStyle } as DateTimeFormatOptions;
    return new DateTimeFormat(locales as string[], styled).format as Formatter;
  }
  if (specifier.slice(0, PATTERN_PREFIX.length) === PATTERN_PREFIX) {
    return compileLdml(locales, specifier.slice(PATTERN_PREFIX.length), 'pattern', options);
  }
  return compileLdml(locales, specifier, isLetters(specifier, 1, Infinity) ? 'skeleton' : 'pattern', options);
}

export function formatDate(
  locales: unknown,
  value: unknown,
  format: unknown,
  options: DatePatternOptions = NO_OPTIONS,
): string {
  if (typeof format !== 'string') {
    return new DateTimeFormat(locales as string[], format as DateTimeFormatOptions).format(value as Date);
  }
  const { calendar, hourCycle, numberingSystem, timeZone } = options;
  const defaultZone = timeZone === undefined ? getDefaultTimeZone().cacheKey : undefined;
  const key = `date${toKey([locales, format, calendar, hourCycle, numberingSystem, timeZone, defaultZone])}`;
  // The options are read once, so that a getter cannot put a formatter under the key of another.
  const read = { calendar, hourCycle, numberingSystem, timeZone };
  return (formatters.get(key) ?? formatters.set(key, compileDateSpecifier(locales, format, read)))(value);
}

export function formatNumber(
  locales: unknown,
  value: unknown,
  format: unknown,
  options: NumberPatternOptions = NO_OPTIONS,
): string {
  if (typeof format !== 'string') {
    return formatNumeric(initializeNumberFormat(locales, format).plan, toIntlMathematicalValue(value));
  }
  const { currency, numberingSystem, roundingMode } = options;
  const key = `number${toKey([locales, format, currency, numberingSystem, roundingMode])}`;
  const read = { currency, numberingSystem, roundingMode };
  return (formatters.get(key) ?? formatters.set(key, compileNumberPattern(locales, format, read)))(value);
}

function selectPlural(locales: unknown, value: unknown, type: string): string {
  const { plan } = initializePluralRules(locales, type === 'cardinal' ? undefined : { type });
  return resolvePlural(plan, toIntlMathematicalValue(value));
}

export const services: Localizer = { formatDate, formatNumber, selectPlural };
