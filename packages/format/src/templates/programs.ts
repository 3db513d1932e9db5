/** The steps of a run of text as a list that can be kept, with all that its constant parts settle done beforehand. */
import { append } from '../../../core/src/es5/lists.ts';
import type { Call } from '../call.ts';
import { compileSpecifier, type FormatValue } from '../values/compiled-specifiers.ts';
import { getProperty } from '../values/properties.ts';
import {
  closeSpecifier,
  followKey,
  openSpecifier,
  takeArgument,
  writeField,
  writeLiteral,
  writeValue,
  type Step,
} from './steps.ts';

type AnyStep = Step<never, never>;

/** A step with its operands. */
interface Instruction {
  readonly step: AnyStep;
  readonly first: unknown;
  readonly second: unknown;
}

export type Program = Instruction[];

/** Begins a field that starts with a name without a comma. */
function takeProperty(call: Call, start: number, key: string): void {
  takeArgument(call, 1, start);
  call.fieldValue = getProperty(call, call.fieldValue, key);
}

function setSpecifier(call: Call, specifier: string): void {
  call.fieldSpecifier = specifier;
}

function writeCompiled(call: Call, format: FormatValue): void {
  writeValue(call, format(call, call.fieldValue));
}

/** Most fields are a string with no specifier. */
function writeUsualField(call: Call): void {
  if (typeof call.fieldValue === 'string' && !call.fieldSpecifier) writeValue(call, call.fieldValue, call.fieldValue);
  else writeField(call);
}

/** Removes the last instruction if it is of `step`. */
function takeLast(program: Program, step: AnyStep): Instruction | undefined {
  const last = program.length > 0 ? program[program.length - 1] : undefined;
  if (last?.step !== step) return undefined;
  program.length--;
  return last;
}

/** Removes the literal text that the program ends with. */
function takeLiteral(program: Program): string {
  return (takeLast(program, writeLiteral)?.first ?? '') as string;
}

function add(program: Program, step: AnyStep, first?: unknown, second?: unknown): void {
  if (step !== writeLiteral || first !== '') append(program, { step, first, second });
}

function addEndOfSpecifier(program: Program, start: unknown): void {
  const text = takeLiteral(program);
  if (takeLast(program, openSpecifier)) {
    if (text !== '') add(program, setSpecifier, text);
  } else {
    add(program, writeLiteral, text);
    add(program, closeSpecifier, start);
  }
}

function addKey(program: Program, key: string): void {
  const last = program[program.length - 1];
  const isName = last.step === takeArgument && last.first === 1 && key.indexOf(',') < 0;
  if (isName) add(program, takeProperty, takeLast(program, takeArgument)!.second, key);
  else add(program, followKey, key);
}

function addEndOfField(program: Program): void {
  const constant = takeLast(program, setSpecifier);
  if (constant) add(program, writeCompiled, compileSpecifier(constant.first as string));
  else add(program, writeUsualField);
}

/** Adds a step, or joins it to those before it: literal text to literal text, and a constant specifier to its field. */
export function addStep(program: Program, step: AnyStep, first: unknown, second: unknown): void {
  if (step === writeLiteral) add(program, step, takeLiteral(program) + (first as string));
  else if (step === closeSpecifier) addEndOfSpecifier(program, first);
  else if (step === followKey) addKey(program, first as string);
  else if (step === writeField) addEndOfField(program);
  else add(program, step, first, second);
}
