/** Formatting a number by an LDML pattern, with the locale's symbols and digits. */
import { lookUp } from '../../../core/src/data/locale-data.ts';
import { append, join } from '../../../core/src/es5/lists.ts';
import { isFiniteValue, toIntlMathematicalValue } from '../../../decimal/src/decimal.ts';
import { fractionDigitsOf, type Quantity } from '../../../decimal/src/rounder.ts';
import { compileAffixes } from '../../../number-format/src/affixes.ts';
import { initializeNumberFormat } from '../../../number-format/src/initialize.ts';
import { readCurrencySymbol, readFormat } from '../../../number-format/src/number-data.ts';
import type { NumberPlan } from '../../../number-format/src/plan.ts';
import { decodeForms } from '../../../number-format/src/plural-forms.ts';
import { OTHER, selectForQuantity } from '../../../plural-rules/src/rules.ts';
import { repeat, shortfall } from '../text.ts';
import type { NumberPatternOptions } from '../types.ts';
import { invalidPattern, parseNumberPattern, type AffixToken, type Subpattern } from './number-pattern.ts';
import { compileDigits, digitOptionsOf } from './pattern-digits.ts';

type Affixed = Pick<Subpattern, 'prefix' | 'suffix'>;

const SYMBOL_KEYS: Readonly<Record<string, string>> = { '-': 'minusSign', '+': 'plusSign', '%': 'percentSign' };

function isSymbol(token: AffixToken, symbol: string): boolean {
  return token.isSymbol && token.text.charAt(0) === symbol;
}

function hasSymbol(pattern: Affixed, symbol: string): boolean {
  for (const affix of [pattern.prefix, pattern.suffix]) {
    for (const token of affix) if (isSymbol(token, symbol)) return true;
  }
  return false;
}

/** By the number of "¤": the symbol, the code, the name, and with five the narrow symbol. */
function writeCurrency(plan: NumberPlan, length: number, quantity: Quantity | undefined): string {
  const { data } = plan.symbols;
  const currency = plan.settings.units.currency!;
  if (length !== 3)
    return readCurrencySymbol(data, currency, length === 2 ? 'code' : length > 4 ? 'narrowSymbol' : 'symbol');
  const category = quantity ? selectForQuantity(plan.pluralRules, quantity) : OTHER;
  return decodeForms(lookUp(data, 'names', currency) ?? currency)[category];
}

/** A currency that would touch a digit with a letter keeps its distance, as in "CHF 5". */
function spaceCurrency(plan: NumberPlan, currencySymbol: string, isPrefix: boolean): string {
  const { data, numberingSystem, percentType } = plan.symbols;
  const affixes = compileAffixes('¤#¤', { data, numberingSystem, percentType, currencySymbol }, '', 'literal');
  return isPrefix ? currencySymbol + affixes.prefixSpacing : affixes.suffixSpacing + currencySymbol;
}

/** `quantity` is undefined for NaN and the infinities. */
function writeAffix(plan: NumberPlan, tokens: readonly AffixToken[], isPrefix: boolean, quantity?: Quantity): string {
  let affix = '';
  for (const token of tokens) {
    if (isSymbol(token, '¤')) {
      const currency = writeCurrency(plan, token.text.length, quantity);
      const touchesNumber = token === tokens[isPrefix ? tokens.length - 1 : 0];
      affix += quantity && touchesNumber ? spaceCurrency(plan, currency, isPrefix) : currency;
    } else {
      affix += token.isSymbol && token.text !== '‰' ? readFormat(plan.symbols, SYMBOL_KEYS[token.text]) : token.text;
    }
  }
  return affix;
}

function assemble({ padding, width }: Subpattern, prefix: string, body: string, suffix: string): string {
  if (!padding) return prefix + body + suffix;
  const fill = repeat(padding.fill, shortfall(prefix + body + suffix, width));
  const fillAt = (place: number): string => (place === padding.place ? fill : '');
  return join([fillAt(0), prefix, fillAt(1), body, fillAt(2), suffix, fillAt(3)], '');
}

function withMinusSign(pattern: Affixed): Affixed {
  const prefix: AffixToken[] = [{ text: '-', isSymbol: true }];
  for (const token of pattern.prefix) append(prefix, token);
  return { prefix, suffix: pattern.suffix };
}

export interface PatternFormatter {
  format(value: unknown): string;
  /** The digits that `format` shows, in ASCII and without a sign or grouping. */
  showDigits(value: unknown): string;
}

export function compileNumberPattern(locales: unknown, text: string, options: NumberPatternOptions): PatternFormatter {
  const pattern = parseNumberPattern(text);
  const { positive } = pattern;
  const negative = pattern.negative ?? withMinusSign(positive);
  const hasCurrency = hasSymbol(positive, '¤') || hasSymbol(negative, '¤');
  if (hasCurrency && options.currency === undefined) {
    const cure = 'Pass { currency: "EUR" } after the pattern, or in a field put currency:EUR:pattern: before it';
    throw invalidPattern(text, `its "¤" needs a currency. ${cure}`);
  }
  const digitOptions = digitOptionsOf(positive);
  const { plan } = initializeNumberFormat(locales, {
    minimumFractionDigits: digitOptions.minimumFractionDigits,
    maximumFractionDigits: digitOptions.maximumFractionDigits,
    minimumSignificantDigits: digitOptions.minimumSignificantDigits,
    maximumSignificantDigits: digitOptions.maximumSignificantDigits,
    roundingIncrement: digitOptions.roundingIncrement,
    style: hasCurrency ? 'currency' : 'decimal',
    currency: options.currency,
    numberingSystem: options.numberingSystem,
    roundingMode: options.roundingMode ?? 'halfEven',
  });
  const writeDigits = compileDigits(positive, plan, hasSymbol(positive, '%') ? 2 : hasSymbol(positive, '‰') ? 3 : 0);

  function showDigits(value: unknown): string {
    const x = toIntlMathematicalValue(value);
    if (!isFiniteValue(x)) return 'NaN';
    const { quantity } = writeDigits(x);
    return `${quantity.integer}.${fractionDigitsOf(quantity)}`;
  }

  function format(value: unknown): string {
    const x = toIntlMathematicalValue(value);
    const digits = isFiniteValue(x) ? writeDigits(x) : undefined;
    const quantity = digits?.quantity;
    const body = digits?.text ?? readFormat(plan.symbols, isNaN(x as number) ? 'nan' : 'infinity')!;
    const { prefix, suffix } = (quantity?.isNegative ?? x === -Infinity) ? negative : positive;
    return assemble(
      positive,
      writeAffix(plan, prefix, true, quantity),
      body,
      writeAffix(plan, suffix, false, quantity),
    );
  }

  return { format, showDigits };
}
