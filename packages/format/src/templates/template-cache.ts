/**
 * Compiled templates, kept for their next call. They hold nothing of a locale, a zone or a value, so no change of the
 * data or of a default outdates them. Plain `format` has no room for this, so it comes with the services.
 */
import { join, map } from '../../../core/src/es5/lists.ts';
import { createDictionary } from '../../../core/src/es5/records.ts';
import type { Call, TemplateState } from '../call.ts';
import { compile } from './compile.ts';
import { PLURAL, type Context } from './contexts.ts';
import { addStep, type Program } from './programs.ts';

interface KeptTemplate {
  /** Without the values of any call. */
  readonly state: TemplateState;
  /** A "{#}" is compiled as text, though it is a field where the first value has that key. */
  readonly hasBracedHash: boolean;
  /** By position: the template's own at 0, and those of the branches that have been chosen so far. */
  readonly programs: (Program | undefined)[];
}

/** A longer template is compiled while it is filled. */
const MAX_KEPT_LENGTH = 4000;

/** An estimate, in bytes. Past it, the cache starts afresh. It holds some 3,000 ordinary messages. */
const MAX_SIZE = 5e6;
const SIZE_OF_PROGRAM = 300;
const SIZE_OF_STEP = 100;
/** Each has a place among the programs, and may be in the key of a branch. */
const SIZE_OF_CHARACTER = 20;

let untagged = /* @__PURE__ */ createDictionary<KeptTemplate>();
let tagged = /* @__PURE__ */ createDictionary<KeptTemplate>();
/** A branch is of the template that was found last, as a rule. */
let last: KeptTemplate | undefined;
let size = 0;

function makeRoom(needed: number): void {
  size += needed;
  if (size <= MAX_SIZE) return;
  untagged = createDictionary();
  tagged = createDictionary();
  last = undefined;
  size = needed;
}

function createTemplate({ sourceText, valuePositions }: Call): KeptTemplate {
  // A slice would keep the whole of the text that it was cut from.
  const copy = join(sourceText.split(''), '');
  return {
    state: { args: [copy, createDictionary()], sourceText: copy, valuePositions, errorAt: 0 },
    hasBracedHash: copy.indexOf('{#}') >= 0,
    programs: map(`${copy} `.split(''), () => undefined),
  };
}

function findTemplate(call: Call): KeptTemplate | undefined {
  const { sourceText, valuePositions } = call;
  if (last && last.state.sourceText === sourceText && last.state.valuePositions === valuePositions) return last;
  // On old engines, "__proto__" is no ordinary key.
  if (sourceText.length > MAX_KEPT_LENGTH || sourceText === '__proto__') return undefined;
  const key = valuePositions ? `${join(Object.keys(valuePositions), ',')}:${sourceText}` : sourceText;
  const known = (valuePositions ? tagged : untagged)[key];
  if (known) return (last = known);
  makeRoom(SIZE_OF_PROGRAM + SIZE_OF_CHARACTER * key.length);
  return ((valuePositions ? tagged : untagged)[key] = createTemplate(call));
}

function addProgram(
  template: KeptTemplate,
  context: Context,
  position: number,
  taken: number,
  numbered: number,
): Program | undefined {
  const program: Program = [];
  try {
    compile(template.state, context, position, taken, numbered, (step, first, second) =>
      addStep(program, step, first, second),
    );
  } catch {
    // Which error a malformed template gives depends on the values before the fault.
    return undefined;
  }
  makeRoom(SIZE_OF_PROGRAM + SIZE_OF_STEP * program.length);
  return (template.programs[position] = program);
}

/** Runs the template, or its branch at `position`, as `compile` would. */
export function runKept(call: Call, context: Context, position: number, taken: number, numbered: number): void {
  const template = findTemplate(call);
  const program =
    template &&
    !(template.hasBracedHash && context === PLURAL && '#' in Object(call.args[1])) &&
    (template.programs[position] || addProgram(template, context, position, taken, numbered));
  if (!program) return compile(call, context, position, taken, numbered);
  for (const each of program) each.step(call, each.first as never, each.second as never);
}
