/** Filling a template with values. */
import type { Binding, Call, ValuePositions } from '../call.ts';
import { localizer } from '../localizer.ts';
import { createWriter, MAX_RESULT_LENGTH } from '../writer.ts';
import { TEMPLATE } from './contexts.ts';
import { compile, discard } from './compile.ts';

export function fill(binding: Binding, args: IArguments, sourceText: string, valuePositions?: ValuePositions): string {
  const call: Call = {
    binding,
    args,
    sourceText,
    valuePositions,
    errorAt: 0,
    output: createWriter('result', MAX_RESULT_LENGTH),
    fieldValue: undefined,
    outerField: undefined,
    formatCount: undefined,
    fieldSpecifier: '',
  };
  try {
    (localizer.runKept || compile)(call, TEMPLATE, 0, 0, 0);
  } catch (error) {
    // A malformed template is reported as such, whatever is wrong with the values before the fault.
    if (!(error instanceof SyntaxError)) compile(call, TEMPLATE, 0, 0, 0, discard);
    throw error;
  }
  return call.output('');
}
