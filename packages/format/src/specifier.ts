/** `[[fill]align][sign][#][0][width][,][.precision][type]`: https://docs.python.org/3/library/string.html#formatspec */
import { isDigit, isOneOf, nextCodePoint, repeat, shortfall, skipWhile } from './text.ts';

/** A part that is left out is "", false, 0 or undefined. */
export interface Specifier {
  readonly fill: string;
  readonly align: string;
  readonly sign: string;
  readonly isAlternate: boolean;
  readonly isZeroPadded: boolean;
  readonly width: number;
  readonly isGrouped: boolean;
  readonly precision: number | undefined;
  readonly type: string;
}

const ALIGNMENTS = '<>^=';

/** Undefined where `text` is no specifier. */
export function parseSpecifier(text: string): Specifier | undefined {
  const afterFill = nextCodePoint(text, 0);
  let position = isOneOf(ALIGNMENTS, text.charAt(afterFill)) ? afterFill : 0;

  function readOneOf(characters: string): string {
    return isOneOf(characters, text.charAt(position)) ? text.charAt(position++) : '';
  }

  function readDigits(): string {
    const start = position;
    position = skipWhile(text, start, isDigit);
    return text.slice(start, position);
  }

  const fill = text.slice(0, position);
  const align = readOneOf(ALIGNMENTS);
  const sign = readOneOf('+- ');
  const isAlternate = readOneOf('#') !== '';
  const isZeroPadded = readOneOf('0') !== '';
  const width = +readDigits();
  const isGrouped = readOneOf(',') !== '';
  const precisionDigits = readOneOf('.') ? readDigits() : undefined;
  const type = readOneOf('sdboxXeEfg%n');
  if (position < text.length || precisionDigits === '') return undefined;
  const precision = precisionDigits === undefined ? undefined : +precisionDigits;
  return { fill, align, sign, isAlternate, isZeroPadded, width, isGrouped, precision, type };
}

export function fillOf(specifier: Specifier): string {
  return specifier.fill || (specifier.isZeroPadded ? '0' : ' ');
}

/** Pads `head` and `body` to the width. The alignment "=" pads between them. */
export function pad(specifier: Specifier, align: string, head: string, body: string): string {
  const missing = shortfall(head + body, specifier.width);
  const fill = fillOf(specifier);
  if (align === '=') return head + repeat(fill, missing) + body;
  const before = align === '<' ? 0 : align === '^' ? missing >> 1 : missing;
  return repeat(fill, before) + head + body + repeat(fill, missing - before);
}
