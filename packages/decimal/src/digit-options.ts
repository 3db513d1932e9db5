/** https://tc39.es/ecma402/#sec-setnumberformatdigitoptions */
import { contains, join } from '../../core/src/es5/lists.ts';
import { getNumberOption, getStringOption, invalidOption, type Options } from '../../core/src/es5/options.ts';

export const NOTATIONS = ['standard', 'scientific', 'engineering', 'compact'] as const;
export const COMPACT_DISPLAYS = ['short', 'long'] as const;
const INCREMENTS = [1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000] as const;
const MODES = [
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfCeil',
  'halfFloor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
] as const;
const PRIORITIES = ['auto', 'morePrecision', 'lessPrecision'] as const;
const TRAILING_ZERO_DISPLAYS = ['auto', 'stripIfInteger'] as const;

export type Notation = (typeof NOTATIONS)[number];
export type CompactDisplay = (typeof COMPACT_DISPLAYS)[number];
export type RoundingMode = (typeof MODES)[number];

/**
 * Each pair of limits is undefined where it plays no part. That stands for [[RoundingType]]: with both
 * pairs, `roundingPriority` decides.
 */
export interface ResolvedDigitOptions {
  minimumIntegerDigits: number;
  minimumFractionDigits?: number | undefined;
  maximumFractionDigits?: number | undefined;
  minimumSignificantDigits?: number | undefined;
  maximumSignificantDigits?: number | undefined;
  roundingIncrement: (typeof INCREMENTS)[number];
  roundingMode: RoundingMode;
  roundingPriority: (typeof PRIORITIES)[number];
  trailingZeroDisplay: (typeof TRAILING_ZERO_DISPLAYS)[number];
}

export type DigitOptions = { [Key in keyof ResolvedDigitOptions]?: ResolvedDigitOptions[Key] | undefined };

function setSignificantDigits(digits: ResolvedDigitOptions, minimum: unknown, maximum: unknown): void {
  const least = getNumberOption(minimum, 'minimumSignificantDigits', 1, 21, 1);
  digits.minimumSignificantDigits = least;
  digits.maximumSignificantDigits = getNumberOption(maximum, 'maximumSignificantDigits', least, 21, 21);
}

function setFractionDigits(
  digits: ResolvedDigitOptions,
  minimum: unknown,
  maximum: unknown,
  defaultMinimum: number,
  defaultMaximum: number,
): void {
  const least = getNumberOption(minimum, 'minimumFractionDigits', 0, 100, undefined);
  const most = getNumberOption(maximum, 'maximumFractionDigits', 0, 100, Math.max(defaultMaximum, least ?? 0));
  if (least !== undefined && least > most) {
    throw invalidOption('maximumFractionDigits', most, `at least minimumFractionDigits, which is ${least}`);
  }
  digits.minimumFractionDigits = least ?? Math.min(defaultMinimum, most);
  digits.maximumFractionDigits = most;
}

function getRoundingIncrement(value: unknown): ResolvedDigitOptions['roundingIncrement'] {
  if (value === undefined) return 1;
  const increment = getNumberOption(value, 'roundingIncrement', 1, 5000, 1);
  if (contains(INCREMENTS, increment)) return increment;
  throw invalidOption('roundingIncrement', increment, `one of ${join(INCREMENTS, ', ')}`);
}

function checkIncrement(digits: ResolvedDigitOptions): void {
  if (digits.maximumSignificantDigits !== undefined) {
    throw new TypeError('roundingIncrement works on fraction digits: drop significant digits and roundingPriority');
  }
  if (digits.minimumFractionDigits !== digits.maximumFractionDigits) {
    throw new RangeError('roundingIncrement needs minimumFractionDigits and maximumFractionDigits to be equal');
  }
}

export function setNumberFormatDigitOptions(
  options: Options,
  defaultMinimumFraction: number,
  defaultMaximumFraction: number,
  notation: Notation,
): ResolvedDigitOptions {
  const minimumIntegerDigits = getNumberOption(options.minimumIntegerDigits, 'minimumIntegerDigits', 1, 21, 1);
  const { minimumFractionDigits, maximumFractionDigits, minimumSignificantDigits, maximumSignificantDigits } = options;
  const digits: ResolvedDigitOptions = {
    minimumIntegerDigits,
    minimumFractionDigits: undefined,
    maximumFractionDigits: undefined,
    minimumSignificantDigits: undefined,
    maximumSignificantDigits: undefined,
    roundingIncrement: getRoundingIncrement(options.roundingIncrement),
    roundingMode: getStringOption(options.roundingMode, 'roundingMode', MODES, 'halfExpand'),
    roundingPriority: getStringOption(options.roundingPriority, 'roundingPriority', PRIORITIES, 'auto'),
    trailingZeroDisplay: getStringOption(
      options.trailingZeroDisplay,
      'trailingZeroDisplay',
      TRAILING_ZERO_DISPLAYS,
      'auto',
    ),
  };

  const hasSignificant = minimumSignificantDigits !== undefined || maximumSignificantDigits !== undefined;
  const hasFraction = minimumFractionDigits !== undefined || maximumFractionDigits !== undefined;
  const needsBoth = digits.roundingPriority !== 'auto';
  if (needsBoth || hasSignificant) setSignificantDigits(digits, minimumSignificantDigits, maximumSignificantDigits);
  if (needsBoth || (!hasSignificant && (hasFraction || notation !== 'compact'))) {
    const defaultMaximum = digits.roundingIncrement === 1 ? defaultMaximumFraction : defaultMinimumFraction;
    setFractionDigits(digits, minimumFractionDigits, maximumFractionDigits, defaultMinimumFraction, defaultMaximum);
  } else if (!hasSignificant) {
    // Compact notation rounds to an integer, but keeps two significant digits.
    setSignificantDigits(digits, 1, 2);
    setFractionDigits(digits, 0, 0, 0, 0);
    digits.roundingPriority = 'morePrecision';
  }
  if (digits.roundingIncrement !== 1) checkIncrement(digits);
  return digits;
}

/** Equal for equal options: a piece of a key for a cache of plans. */
export function digitOptionsKey(digits: ResolvedDigitOptions): string {
  // A code unit is quicker to make than a number's digits.
  const limits = String.fromCharCode(
    digits.minimumIntegerDigits,
    digits.minimumFractionDigits ?? 255,
    digits.maximumFractionDigits ?? 255,
    digits.minimumSignificantDigits || 0,
    digits.maximumSignificantDigits || 0,
    digits.roundingIncrement,
  );
  return limits + digits.roundingMode + digits.roundingPriority + digits.trailingZeroDisplay;
}
