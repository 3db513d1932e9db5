/** What stands around the digits: signs, currency symbols, compact and unit names. */
import { unspacedEdges } from '../../../data/embedded/number-format.ts';
import { append } from '../../core/src/es5/lists.ts';
import { codePointAt, codePointBefore, fromCodePoint } from '../../core/src/es5/strings.ts';
import { readFormat, type NumberData } from './number-data.ts';
import { appendTrimmed, joinParts, type NumberFormatPart, type PartType } from './parts.ts';

export interface Affixes {
  readonly prefixParts: readonly NumberFormatPart[];
  readonly suffixParts: readonly NumberFormatPart[];
  /** What goes between a currency symbol and a digit next to it: the space of "CHF 5", or nothing. */
  readonly prefixSpacing: string;
  readonly suffixSpacing: string;
  /** The parts as text, without the spacing. */
  readonly prefix: string;
  readonly suffix: string;
  /** The same with the spacing, for next to a digit. */
  readonly spacedPrefix: string;
  readonly spacedSuffix: string;
  /** False where a word stands for the number too, as French "mille" does. */
  readonly showsNumber: boolean;
}

/** What the special characters of a pattern stand for. */
export interface AffixSymbols extends NumberData {
  readonly currencySymbol: string;
  readonly percentType: PartType;
}

/** The signs to show, from "~" (approximately), "+" and "-". */
export type Signs = '' | '+' | '-' | '~' | '~+' | '~-';

/** https://unicode.org/reports/tr35/tr35-numbers.html#Currencies, on currencySpacing. */
function spacingFor(symbols: NumberData, pieces: readonly NumberFormatPart[], isPrefix: boolean): string {
  if (pieces.length === 0) return '';
  const { type, value } = pieces[isPrefix ? pieces.length - 1 : 0];
  if (type !== 'currency') return '';
  const edge = fromCodePoint(isPrefix ? codePointBefore(value, value.length) : codePointAt(value, 0));
  const unspaced = unspacedEdges + (readFormat(symbols, 'unspaced') || '');
  return unspaced.indexOf(edge) < 0 ? readFormat(symbols, 'currencySpacing')! : '';
}

function trimAll(pieces: readonly NumberFormatPart[]): NumberFormatPart[] {
  const parts: NumberFormatPart[] = [];
  for (const piece of pieces) appendTrimmed(parts, piece.type, piece.value);
  return parts;
}

function createAffixes(
  before: readonly NumberFormatPart[],
  after: readonly NumberFormatPart[] | undefined,
  prefixSpacing: string,
  suffixSpacing: string,
): Affixes {
  const prefixParts = trimAll(before);
  const suffixParts = trimAll(after ?? []);
  const prefix = joinParts(prefixParts);
  const suffix = joinParts(suffixParts);
  return {
    prefixParts,
    suffixParts,
    prefixSpacing,
    suffixSpacing,
    prefix,
    suffix,
    spacedPrefix: prefix + prefixSpacing,
    spacedSuffix: suffixSpacing + suffix,
    showsNumber: after !== undefined,
  };
}

/** Picks the positive or the negative subpattern, with a "-" wherever the signs go. */
function selectSubpattern(pattern: string, signs: Signs): string {
  const subpatterns = pattern.split(';');
  const positive = subpatterns[0];
  if (signs === '') return positive;
  const negative = subpatterns.length > 1 ? subpatterns[1] : undefined;
  const isNegative = signs.indexOf('-') >= 0;
  return negative !== undefined && (isNegative || negative.indexOf('-') >= 0) ? negative : `-${positive}`;
}

function appendSigns(pieces: NumberFormatPart[], symbols: NumberData, signs: Signs): void {
  for (const sign of (signs || '-').split('')) {
    const type = sign === '~' ? 'approximatelySign' : sign === '+' ? 'plusSign' : 'minusSign';
    append(pieces, { type, value: readFormat(symbols, type)! });
  }
}

/**
 * Compiles a pattern as the slicer writes it: "#" is the number, "-" the sign, "%" the percent sign and
 * "¤" the currency; ";" starts the negative subpattern, and "_" is a literal hyphen. Other text has `textType`.
 */
export function compileAffixes(pattern: string, symbols: AffixSymbols, signs: Signs, textType: PartType): Affixes {
  const before: NumberFormatPart[] = [];
  let after: NumberFormatPart[] | undefined;
  for (const character of selectSubpattern(pattern, signs).split('')) {
    const pieces = after ?? before;
    const last = pieces.length > 0 ? pieces[pieces.length - 1] : undefined;
    const text = character === '_' ? '-' : character;
    if (character === '#') after = [];
    else if (character === '-') appendSigns(pieces, symbols, signs);
    else if (character === '%')
      append(pieces, { type: symbols.percentType, value: readFormat(symbols, 'percentSign')! });
    else if (character === '¤') append(pieces, { type: 'currency', value: symbols.currencySymbol });
    else if (last?.type === textType) last.value += text;
    else append(pieces, { type: textType, value: text });
  }
  return createAffixes(before, after, spacingFor(symbols, before, true), spacingFor(symbols, after ?? [], false));
}

/** Compiles the pattern of a unit or a currency's name, which has "{0}" for the number. */
export function compileNameAffixes(pattern: string, type: PartType): Affixes {
  const sides = pattern.split('{0}');
  return createAffixes([{ type, value: sides[0] }], sides.length > 1 ? [{ type, value: sides[1] }] : undefined, '', '');
}
