/** `[[fill]align][sign][#][0][width][,][.precision][type]`: https://docs.python.org/3/library/string.html#formatspec */
import { DIGITS, isOneOf, nextCodePoint, repeat, shortfall, skip } from '../text.ts';

/** A part that is left out is "" or 0, but the fill and the alignment have their defaults. */
export interface Specifier {
  readonly fillText: string;
  /** Of a number. */
  readonly align: string;
  readonly textAlign: string;
  readonly sign: string;
  readonly isAlternate: string;
  readonly minimumWidth: number;
  readonly comma: string;
  readonly precisionDigits: string;
  readonly type: string;
  /** Whether it has a part that only a number can take. */
  readonly needsNumber: boolean | string;
}

/** Undefined where `text` is no specifier. */
export function parseSpecifier(text: string): Specifier | undefined {
  const afterFill = nextCodePoint(text, 0);
  let position = isOneOf('<>^=', text.charAt(afterFill)) ? afterFill : 0;

  function readOneOf(characters: string): string {
    return isOneOf(characters, text.charAt(position)) ? text.charAt(position++) : '';
  }

  function readDigits(): string {
    return text.slice(position, (position = skip(text, position, DIGITS)));
  }

  const fill = text.slice(0, position);
  const align = readOneOf('<>^=');
  const sign = readOneOf('+- ');
  const isAlternate = readOneOf('#');
  const zero = readOneOf('0');
  const width = +readDigits();
  const comma = readOneOf(',');
  const point = readOneOf('.');
  const precision = point && readDigits();
  const type = readOneOf('sdboxXeEfg%n');
  if (position < text.length || (point && !precision)) return undefined;
  return {
    fillText: fill || zero || ' ',
    align: align || (zero ? '=' : '>'),
    textAlign: align || '<',
    sign,
    isAlternate,
    minimumWidth: width,
    comma,
    precisionDigits: precision,
    type,
    needsNumber: sign || isAlternate || comma || align === '=' || (type && type !== 's'),
  };
}

/** Pads `head` and `body` to the width. The alignment "=" pads between them. */
export function pad(width: number, fill: string, align: string, head: string, body: string): string {
  const missing = shortfall(head + body, width);
  if (align === '=') return head + repeat(fill, missing) + body;
  const before = align === '<' ? 0 : align === '^' ? missing >> 1 : missing;
  return repeat(fill, before) + head + body + repeat(fill, missing - before);
}
