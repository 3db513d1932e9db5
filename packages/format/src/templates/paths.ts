/** What a field starts with: an argument, then the keys to follow. Their steps leave the field's value in the call. */
import { DIGITS, isOneOf, skip } from '../text.ts';
import { accept, expect, failHere, peek, readUntil, type Parser } from './scanner.ts';
import { failAsIcu, followKey, takeArgument, type Emit } from './steps.ts';

export function readPath(parser: Parser, emit: Emit): void {
  let key = parser.valuePositions ? '' : readUntil(parser, '.[:{}');
  let place = 1;
  if (skip(key, 0, DIGITS) === key.length) {
    place = parser.valuePositions ? parser.valuePositions[parser.errorAt]! : key ? +key + 1 : ++parser.taken;
    if (key) parser.numbered++;
    if (parser.taken && parser.numbered) failHere(parser, 'The fields are both automatic and numbered');
    key = '';
  }
  emit(takeArgument, place, parser.errorAt);
  while (!parser.valuePositions) {
    if (isOneOf(key, ',') && peek(parser) === '{') failAsIcu(parser);
    if (key) emit(followKey, key);
    const isBracket = accept(parser, '[');
    if (!isBracket && !accept(parser, '.')) break;
    key = readUntil(parser, isBracket ? ']{}' : '.[:{}') || failHere(parser, 'Expected a property name');
    if (isBracket) expect(parser, ']');
  }
}
