/** What templates are compiled to. No step holds a value or anything of a locale, so they serve all calls. */
import { fail, type Call, type TemplateState } from '../call.ts';
import { isOneOf } from '../text.ts';
import { getProperty } from '../values/properties.ts';
import { formatValue } from '../values/values.ts';
import { createWriter, MAX_SPECIFIER_LENGTH } from '../writer.ts';

export type Step<First = undefined, Second = undefined> = (call: Call, first: First, second: Second) => void;

/** Takes each step, with its operands, as soon as it is compiled. */
export type Emit = <First, Second>(step: Step<First, Second>, first?: First, second?: Second) => void;

export function writeLiteral(call: Call, text: string): void {
  call.output(text);
}

/** Begins the field at `start`. */
export function takeArgument(call: Call, place: number, start: number): void {
  call.errorAt = start;
  if (place >= call.args.length) fail(RangeError, call, `The argument ${place - 1} is missing`);
  call.fieldValue = call.args[place];
  call.fieldSpecifier = '';
}

export function failAsIcu(state: TemplateState): void {
  fail(SyntaxError, state, 'ICU message syntax needs intl-messageformat. See docs/format.md');
}

export function followKey(call: Call, key: string): void {
  // A key may hold a comma, so one is taken for ICU's syntax only where the field cannot be filled.
  if (isOneOf(key, ',') && !(key in Object(call.fieldValue))) failAsIcu(call);
  call.fieldValue = getProperty(call, call.fieldValue, key);
}

/** What is written from here to `closeSpecifier` is the field's specifier. */
export function openSpecifier(call: Call): void {
  call.outerField = { output: call.output, fieldValue: call.fieldValue, outerField: call.outerField };
  call.output = createWriter('specifier', MAX_SPECIFIER_LENGTH);
}

/** Goes back to the field at `start`. */
export function closeSpecifier(call: Call, start: number): void {
  const field = call.outerField!;
  call.fieldSpecifier = call.output('');
  call.errorAt = start;
  call.output = field.output;
  call.fieldValue = field.fieldValue;
  call.outerField = field.outerField;
}

/** The values in a specifier are not escaped: whatever they put into the text is, with the text. */
export function writeValue(call: Call, text: string, value?: unknown): void {
  call.output(call.binding.escapeValue && !call.outerField ? call.binding.escapeValue(text, value) : text);
}

export function writeField(call: Call): void {
  writeValue(
    call,
    formatValue(call, call.fieldValue, call.fieldSpecifier),
    call.fieldSpecifier ? undefined : call.fieldValue,
  );
}

export function writeCount(call: Call): void {
  writeValue(call, call.formatCount!());
}
