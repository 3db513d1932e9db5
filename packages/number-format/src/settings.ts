/** Reading the options that follow the locale's: https://tc39.es/ecma402/#sec-intl.numberformat */
import { currencyDigits } from '../../../data/embedded/number-format.ts';
import { findInTable } from '../../core/src/data/tables.ts';
import { asciiUppercase, isLetters } from '../../core/src/es5/ascii.ts';
import { join } from '../../core/src/es5/lists.ts';
import { getStringOption, getTextOption, invalidOption, type Options } from '../../core/src/es5/options.ts';
import {
  COMPACT_DISPLAYS,
  NOTATIONS,
  setNumberFormatDigitOptions,
  type CompactDisplay,
  type Notation,
  type ResolvedDigitOptions,
} from '../../decimal/src/digit-options.ts';
import { availableCanonicalUnits, isWellFormedUnitIdentifier } from './units.ts';

const STYLES = ['decimal', 'percent', 'currency', 'unit'] as const;
const CURRENCY_DISPLAYS = ['code', 'symbol', 'narrowSymbol', 'name'] as const;
const CURRENCY_SIGNS = ['standard', 'accounting'] as const;
const UNIT_DISPLAYS = ['short', 'narrow', 'long'] as const;
const GROUPINGS = ['min2', 'auto', 'always', 'true', 'false'] as const;
const SIGN_DISPLAYS = ['auto', 'never', 'always', 'exceptZero', 'negative'] as const;

export type UseGrouping = 'min2' | 'auto' | 'always' | false;
export type SignDisplay = (typeof SIGN_DISPLAYS)[number];

/** The options of the other styles are undefined. */
export interface UnitOptions {
  style: (typeof STYLES)[number];
  currency?: string | undefined;
  currencyDisplay?: (typeof CURRENCY_DISPLAYS)[number] | undefined;
  currencySign?: (typeof CURRENCY_SIGNS)[number] | undefined;
  unit?: string | undefined;
  unitDisplay?: (typeof UNIT_DISPLAYS)[number] | undefined;
}

export interface Settings {
  readonly units: Readonly<UnitOptions>;
  readonly notation: Notation;
  readonly digits: ResolvedDigitOptions;
  readonly compactDisplay: CompactDisplay | undefined;
  readonly useGrouping: UseGrouping;
  readonly signDisplay: SignDisplay;
}

function getCurrency(value: unknown, isRequired: boolean): string | undefined {
  const currency = getTextOption(value);
  if (currency === undefined) {
    if (isRequired) throw new TypeError('The style "currency" needs the option currency, such as "EUR"');
  } else if (!isLetters(currency, 3, 3)) {
    throw invalidOption('currency', currency, 'a three-letter ISO 4217 code, such as "EUR"');
  }
  return currency;
}

function getUnit(value: unknown, isRequired: boolean): string | undefined {
  const unit = getTextOption(value);
  if (unit === undefined) {
    if (isRequired) throw new TypeError('The style "unit" needs the option unit, such as "meter"');
  } else if (!isWellFormedUnitIdentifier(unit)) {
    throw invalidOption(
      'unit',
      unit,
      `one of these, or two joined by "-per-": ${join(availableCanonicalUnits(), ', ')}`,
    );
  }
  return unit;
}

/** https://tc39.es/ecma402/#sec-setnumberformatunitoptions */
function setNumberFormatUnitOptions(options: Options): UnitOptions {
  const style = getStringOption(options.style, 'style', STYLES, 'decimal');
  const isCurrency = style === 'currency';
  const isUnit = style === 'unit';
  const currency = getCurrency(options.currency, isCurrency);
  const currencyDisplay = getStringOption(options.currencyDisplay, 'currencyDisplay', CURRENCY_DISPLAYS, 'symbol');
  const currencySign = getStringOption(options.currencySign, 'currencySign', CURRENCY_SIGNS, 'standard');
  const unit = getUnit(options.unit, isUnit);
  const unitDisplay = getStringOption(options.unitDisplay, 'unitDisplay', UNIT_DISPLAYS, 'short');
  return {
    style,
    currency: isCurrency ? asciiUppercase(currency!) : undefined,
    currencyDisplay: isCurrency ? currencyDisplay : undefined,
    currencySign: isCurrency ? currencySign : undefined,
    unit: isUnit ? unit : undefined,
    unitDisplay: isUnit ? unitDisplay : undefined,
  };
}

/** https://tc39.es/ecma402/#sec-currencydigits */
function getCurrencyDigits(currency: string): number {
  return Number(findInTable(currencyDigits, currency) || 2);
}

function readDigitOptions(options: Options, units: UnitOptions, notation: Notation): ResolvedDigitOptions {
  if (units.currency === undefined || notation !== 'standard') {
    return setNumberFormatDigitOptions(options, 0, units.style === 'percent' ? 0 : 3, notation);
  }
  const places = getCurrencyDigits(units.currency);
  return setNumberFormatDigitOptions(options, places, places, notation);
}

/** https://tc39.es/ecma402/#sec-getbooleanorstringnumberformatoption, with the steps that follow it. */
function getUseGrouping(value: unknown, fallback: UseGrouping): UseGrouping {
  if (value === undefined) return fallback;
  if (value === true || !value) return value === true && 'always';
  const text = getStringOption(value, 'useGrouping', GROUPINGS, fallback);
  return text === 'true' || text === 'false' ? fallback : text;
}

export function readSettings(options: Options): Settings {
  const units = setNumberFormatUnitOptions(options);
  const notation = getStringOption(options.notation, 'notation', NOTATIONS, 'standard');
  const digits = readDigitOptions(options, units, notation);
  const compactDisplay = getStringOption(options.compactDisplay, 'compactDisplay', COMPACT_DISPLAYS, 'short');
  const isCompact = notation === 'compact';
  return {
    units,
    notation,
    digits,
    compactDisplay: isCompact ? compactDisplay : undefined,
    useGrouping: getUseGrouping(options.useGrouping, isCompact ? 'min2' : 'auto'),
    signDisplay: getStringOption(options.signDisplay, 'signDisplay', SIGN_DISPLAYS, 'auto'),
  };
}
