/** The parser of LDML number patterns: https://unicode.org/reports/tr35/tr35-numbers.html#Number_Format_Patterns */
import { describe } from '../../../core/src/es5/conversions.ts';
import { append } from '../../../core/src/es5/lists.ts';
import { DIGITS, isOneOf, nextCodePoint, skip } from '../text.ts';

/** Literal text, or a symbol: "-", "+", "%", "‰" or a run of "¤". */
export interface AffixToken {
  readonly text: string;
  readonly isSymbol: boolean;
}

export interface Padding {
  readonly fill: string;
  /** 0 and 1 are before and after the prefix, 2 and 3 before and after the suffix. */
  readonly place: number;
}

export interface Subpattern {
  readonly prefix: readonly AffixToken[];
  readonly suffix: readonly AffixToken[];
  /** With its grouping separators. */
  readonly integer: string;
  /** Undefined without a decimal separator. */
  readonly fraction: string | undefined;
  /** What follows the "E", such as "+00", or "". */
  readonly exponent: string;
  readonly padding: Padding | undefined;
  /** The length that padding fills. */
  readonly width: number;
}

export interface NumberPattern {
  readonly positive: Subpattern;
  readonly negative: Subpattern | undefined;
}

interface Parser {
  readonly pattern: string;
  position: number;
  padding: Padding | undefined;
}

const MAX_PATTERN_LENGTH = 1000;
const NUMBER_CHARACTERS = '0123456789#@,.';

export function invalidPattern(pattern: string, cause: string): RangeError {
  return new RangeError(`Invalid number pattern ${describe(pattern)}: ${cause}`);
}

function unexpected({ pattern, position }: Parser, expected: string): RangeError {
  return invalidPattern(pattern, `expected ${expected} at position ${position}`);
}

function peek(parser: Parser): string {
  return parser.pattern.charAt(parser.position);
}

function readTo(parser: Parser, end: number): string {
  const text = parser.pattern.slice(parser.position, end);
  parser.position += text.length;
  return text;
}

function readRun(parser: Parser, characters: string): string {
  return readTo(parser, skip(parser.pattern, parser.position, characters));
}

function accept(parser: Parser, character: string): boolean {
  return peek(parser) === character && readTo(parser, parser.position + 1) !== '';
}

/** After an opening quote. Two quotes stand for one, inside quotes and outside. */
function readQuoted(parser: Parser): string {
  if (accept(parser, "'")) return "'";
  let text = '';
  for (;;) {
    const end = parser.pattern.indexOf("'", parser.position);
    if (end < 0) throw unexpected(parser, 'a closing quote for the text');
    text += readTo(parser, end + 1).slice(0, -1);
    if (!accept(parser, "'")) return text;
    text += "'";
  }
}

function parsePadding(parser: Parser, place: number): void {
  if (parser.padding || !accept(parser, '*')) return;
  const fill = accept(parser, "'")
    ? readQuoted(parser)
    : readTo(parser, nextCodePoint(parser.pattern, parser.position));
  if (fill === '') throw unexpected(parser, 'the character to pad with');
  parser.padding = { fill, place };
}

/** `place` is that of padding before the affix. */
function parseAffix(parser: Parser, place: number): AffixToken[] {
  const tokens: AffixToken[] = [];
  parsePadding(parser, place);
  while (peek(parser) !== '' && !isOneOf(`${NUMBER_CHARACTERS};*`, peek(parser))) {
    const isSymbol = isOneOf('-+%‰¤', peek(parser));
    const text = accept(parser, "'") ? readQuoted(parser) : readRun(parser, '¤') || readTo(parser, parser.position + 1);
    append(tokens, { text, isSymbol });
  }
  parsePadding(parser, place + 1);
  return tokens;
}

function parseInteger(parser: Parser): string {
  const optional = readRun(parser, '#,');
  const required = peek(parser) === '@' ? readRun(parser, '@,') + readRun(parser, '#,') : readRun(parser, `${DIGITS},`);
  const integer = optional + required;
  if (integer.slice(-1) === ',' || integer.indexOf(',,') >= 0) throw unexpected(parser, 'a digit after each ","');
  return integer;
}

function parseExponent(parser: Parser): string {
  const start = parser.position;
  const exponent = accept(parser, 'E') ? (accept(parser, '+') ? '+' : '') + readRun(parser, '0') : '';
  if (exponent.slice(-1) === '0') return exponent;
  // Without digits, the letter starts the suffix, as in "0EUR".
  parser.position = start;
  return '';
}

function lengthOfAffix(tokens: readonly AffixToken[]): number {
  let length = 0;
  for (const token of tokens) length += token.text.length;
  return length;
}

function parseSubpattern(parser: Parser): Subpattern {
  const prefix = parseAffix(parser, 0);
  const start = parser.position;
  const integer = parseInteger(parser);
  const hasFraction = integer.indexOf('@') < 0 && accept(parser, '.');
  const fraction = hasFraction ? readRun(parser, DIGITS) + readRun(parser, '#') : undefined;
  if (integer === '' && !fraction) throw unexpected(parser, 'digits such as "#,##0.00"');
  const exponent = parseExponent(parser);
  const numberLength = parser.position - start;
  const suffix = parseAffix(parser, 2);
  const width = lengthOfAffix(prefix) + numberLength + lengthOfAffix(suffix);
  return { prefix, suffix, integer, fraction, exponent, padding: parser.padding, width };
}

export function parseNumberPattern(pattern: string): NumberPattern {
  if (pattern.length > MAX_PATTERN_LENGTH) throw invalidPattern(pattern, `it is over ${MAX_PATTERN_LENGTH} characters`);
  const parser: Parser = { pattern, position: 0, padding: undefined };
  const positive = parseSubpattern(parser);
  parser.padding = undefined;
  const negative = accept(parser, ';') && peek(parser) !== '' ? parseSubpattern(parser) : undefined;
  if (peek(parser) !== '') throw unexpected(parser, 'the end, or literal text in quotes,');
  return { positive, negative };
}
