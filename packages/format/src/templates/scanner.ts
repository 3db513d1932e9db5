/** Moving through a template. */
import { fail, type TemplateState } from '../call.ts';
import { skip } from '../text.ts';

export interface Parser extends TemplateState {
  readAt: number;
  openChoices: number;
  /** How many arguments the automatic fields have taken. */
  taken: number;
  /** How many numbered fields there have been. */
  numbered: number;
}

export const WHITESPACE = ' \t\n\r';

/** A SyntaxError at the position that has been reached. */
export function failHere(parser: Parser, cause: string): never {
  parser.errorAt = parser.readAt;
  return fail(SyntaxError, parser, cause);
}

export function peek(parser: Parser): string {
  return parser.sourceText.charAt(parser.readAt);
}

export function accept(parser: Parser, text: string): boolean {
  if (parser.sourceText.slice(parser.readAt, parser.readAt + text.length) !== text) return false;
  parser.readAt += text.length;
  return true;
}

export function expect(parser: Parser, text: string): void {
  if (!accept(parser, text)) failHere(parser, `Expected "${text}"`);
}

export function readRun(parser: Parser, characters: string, isUntil?: boolean): string {
  return parser.sourceText.slice(
    parser.readAt,
    (parser.readAt = skip(parser.sourceText, parser.readAt, characters, isUntil)),
  );
}

export function readUntil(parser: Parser, stops: string): string {
  return readRun(parser, stops, true);
}

export function skipWhitespace(parser: Parser): void {
  readRun(parser, WHITESPACE);
}
