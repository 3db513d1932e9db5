/** Compiles the resolved options and the locale's data into what formatting needs. */
import { getLocaleData, lookUp, type LocaleData } from '../../core/src/data/locale-data.ts';
import { append, map } from '../../core/src/es5/lists.ts';
import type { ResolvedLocale } from '../../core/src/locales/service.ts';
import { createRounder, type Rounder } from '../../decimal/src/rounder.ts';
import { readRules, type Rules } from '../../plural-rules/src/rules.ts';
import { pluralRulesService } from '../../plural-rules/src/service.ts';
import { compileNameAffixes, type Affixes, type AffixSymbols } from './affixes.ts';
import {
  readCurrencyFormat,
  readCurrencyNamePatterns,
  readCurrencySymbol,
  readFormat,
  readUnitPatterns,
  type NumberData,
} from './number-data.ts';
import { compileNumerals, type Numerals } from './numerals.ts';
import type { PartType } from './parts.ts';
import { decodeForms } from './plural-forms.ts';
import type { Settings } from './settings.ts';

/** A pattern, with its affixes for each sign, which are compiled on first use. */
export interface SignedPattern {
  readonly pattern: string;
  readonly textType: PartType;
  unsigned: Affixes | undefined;
  minus: Affixes | undefined;
  plus: Affixes | undefined;
}

export interface NumberPlan {
  readonly settings: Settings;
  readonly symbols: AffixSymbols;
  readonly rounder: Rounder;
  /** Rounds as `rounder` does, without scaling. */
  readonly unscaledRounder: Rounder;
  readonly numerals: Numerals;
  readonly pluralData: LocaleData;
  readonly pluralRules: Rules;
  readonly standard: SignedPattern;
  /** By magnitude, then by plural form. Empty unless the notation is compact. */
  readonly compact: readonly (readonly SignedPattern[])[];
  /** The unit or the currency's name, around all the rest, by plural category. */
  readonly names: readonly Affixes[] | undefined;
  /** Whether every positive number is its numeral between the unsigned affixes of `standard`. */
  readonly isPlain: boolean;
}

function createPattern(pattern: string, textType: PartType): SignedPattern {
  return { pattern, textType, unsigned: undefined, minus: undefined, plus: undefined };
}

function showsCurrencySymbol({ units }: Settings): boolean {
  return units.style === 'currency' && units.currencyDisplay !== 'name';
}

/** As in ICU, a percentage uses the percent pattern unless it is compact or spelled out. Then it is a unit. */
function usesPercentPattern({ units, notation }: Settings): boolean {
  const isPercent = units.style === 'percent' || (units.unit === 'percent' && units.unitDisplay !== 'long');
  return isPercent && notation !== 'compact';
}

/** The two grouping sizes, then the pattern. */
function readPattern(source: NumberData, settings: Settings): string {
  if (usesPercentPattern(settings)) return readFormat(source, 'percentPattern')!;
  if (!showsCurrencySymbol(settings)) return readFormat(source, 'decimalPattern')!;
  const { currency, currencySign } = settings.units;
  const isAccounting = currencySign === 'accounting' && settings.signDisplay !== 'never';
  return (
    readCurrencyFormat(source, currency, 'pattern') ??
    readFormat(source, isAccounting ? 'accountingPattern' : 'currencyPattern')!
  );
}

function compileNames(source: NumberData, settings: Settings): Affixes[] | undefined {
  const { style, currency, unit, unitDisplay } = settings.units;
  if (style === 'decimal' || showsCurrencySymbol(settings) || usesPercentPattern(settings)) return undefined;
  const patterns = currency
    ? readCurrencyNamePatterns(source, currency)
    : readUnitPatterns(source.data, unit ?? 'percent', unitDisplay ?? 'short');
  return map(patterns, (pattern) => compileNameAffixes(pattern, currency ? 'currency' : 'unit'));
}

/** The key of the compact exponents, which is also the start of the keys of their patterns. */
function findCompactKey(source: NumberData, settings: Settings): string {
  const key = showsCurrencySymbol(settings) ? 'currency' : settings.compactDisplay!;
  const ownKey = `${source.numberingSystem}.${key}`;
  return lookUp(source.data, 'compact', ownKey) === undefined ? key : ownKey;
}

/** A magnitude that is not listed has the forms of the one before. The form "#" means no compact form. */
function compileCompact(data: LocaleData, key: string, count: number, standard: SignedPattern): SignedPattern[][] {
  const rows: SignedPattern[][] = [];
  for (let magnitude = 0; magnitude < count; magnitude++) {
    const encoded = magnitude === 0 ? '#' : lookUp(data, 'compact', `${key}.${magnitude}`);
    const compile = (form: string): SignedPattern => (form === '#' ? standard : createPattern(form, 'compact'));
    append(rows, encoded === undefined ? rows[magnitude - 1] : map(decodeForms(encoded), compile));
  }
  return rows;
}

export function compilePlan(resolved: ResolvedLocale, settings: Settings): NumberPlan {
  const { data } = resolved;
  const { style, currency, currencyDisplay } = settings.units;
  const symbols: AffixSymbols = {
    data,
    numberingSystem: resolved.values.nu!,
    currencySymbol: currency ? readCurrencySymbol(data, currency, currencyDisplay!) : '',
    percentType: style === 'unit' ? 'unit' : 'percentSign',
  };
  const pattern = readPattern(symbols, settings);
  const standard = createPattern(pattern.slice(2), 'literal');
  const compactKey = settings.notation === 'compact' ? findCompactKey(symbols, settings) : '';
  const exponents = compactKey && lookUp(data, 'compact', compactKey)!;
  const shift = style === 'percent' ? 2 : 0;
  const pluralData = getLocaleData(pluralRulesService, data.id);
  const numerals = compileNumerals(symbols, settings, Number(pattern.charAt(0)), Number(pattern.charAt(1)));
  const names = compileNames(symbols, settings);
  return {
    settings,
    symbols,
    rounder: createRounder(settings.digits, settings.notation, exponents, shift),
    unscaledRounder: createRounder(settings.digits, 'standard', '', shift),
    numerals,
    pluralData,
    pluralRules: readRules(pluralData, 'cardinal'),
    standard,
    compact: compileCompact(data, compactKey, exponents.length, standard),
    names,
    isPlain: !names && !compactKey && settings.signDisplay === 'auto' && numerals.areDecimalDigits,
  };
}
