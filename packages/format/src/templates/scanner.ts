/** Moving through a template. */
import { fail, type Call } from '../call.ts';
import { skip } from '../text.ts';

export const WHITESPACE = ' \t\n\r';

/** A SyntaxError at the position that has been reached. */
export function failHere(call: Call, cause: string): never {
  call.start = call.position;
  return fail(SyntaxError, call, cause);
}

export function peek(call: Call): string {
  return call.source.charAt(call.position);
}

export function accept(call: Call, text: string): boolean {
  const matches = call.source.slice(call.position, call.position + text.length) === text;
  if (matches) call.position += text.length;
  return matches;
}

export function expect(call: Call, text: string): void {
  if (!accept(call, text)) failHere(call, `Expected "${text}"`);
}

export function readRun(call: Call, characters: string, isUntil?: boolean): string {
  return call.source.slice(call.position, (call.position = skip(call.source, call.position, characters, isUntil)));
}

export function readUntil(call: Call, stops: string): string {
  return readRun(call, stops, true);
}

export function skipWhitespace(call: Call): void {
  readRun(call, WHITESPACE);
}
