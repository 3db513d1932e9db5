/** What a field starts with: an argument, then the keys to follow. */
import { fail, type Call } from '../call.ts';
import { DIGITS, isOneOf, skip } from '../text.ts';
import { getProperty } from '../values/properties.ts';
import { accept, expect, failHere, peek, readUntil } from './scanner.ts';

/** Gives the field's value if it `isShown`, and else only checks the syntax. */
export function readPath(call: Call, isShown: unknown): unknown {
  let key = call.values ? '' : readUntil(call, '.[:{}');
  let place = 1;
  if (skip(key, 0, DIGITS) === key.length) {
    place = call.values ? call.values[call.start]! : key ? +key + 1 : ++call.taken;
    if (key) call.numbered++;
    if (call.taken && call.numbered) failHere(call, 'The fields are both automatic and numbered');
    key = '';
  }
  if (isShown && place >= call.args.length) fail(RangeError, call, `The argument ${place - 1} is missing`);
  let value: unknown = call.args[place];
  while (!call.values) {
    // A key may hold a comma, so one is taken for ICU's syntax only where the field cannot be filled.
    if (isOneOf(key, ',') && (peek(call) === '{' || (isShown && !(key in Object(value))))) {
      fail(SyntaxError, call, 'ICU message syntax needs intl-messageformat. See docs/format.md');
    }
    if (key && isShown) value = getProperty(call, value, key);
    const isBracket = accept(call, '[');
    if (!isBracket && !accept(call, '.')) break;
    key = readUntil(call, isBracket ? ']{}' : '.[:{}') || failHere(call, 'Expected a property name');
    if (isBracket) expect(call, ']');
  }
  return value;
}
