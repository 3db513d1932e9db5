/** From the specifier of a localised field to its service. */
import { createDictionary } from '../../../core/src/es5/records.ts';
import { DurationFormat } from '../../../duration-format/src/index.ts';
import { ListFormat } from '../../../list-format/src/index.ts';
import { NumberFormat } from '../../../number-format/src/index.ts';
import { RelativeTimeFormat } from '../../../relative-time-format/src/index.ts';
import { checkLimit, fail, type Binding, type Call } from '../call.ts';
import { failSpecifier } from '../localizer.ts';
import { FIELD_NAMES, parseField, type FieldSyntax } from './field-syntax.ts';
import { createFormatterCache } from './formatter-cache.ts';
import { withLocaleOptions } from './locale-options.ts';
import { compileNumberPattern, type PatternFormatter } from './pattern-format.ts';
import { construct } from './services.ts';

/** Twice the longest number pattern. */
const MAX_SPECIFIER_LENGTH = 2000;

export type Field =
  | { readonly kind: 'number'; readonly formatter: NumberFormat; readonly syntax: FieldSyntax }
  | { readonly kind: 'pattern'; readonly formatter: PatternFormatter }
  | { readonly kind: 'list' | 'relative' | 'duration'; readonly formatter: { format(value: never): string } };

const fields = /* @__PURE__ */ createFormatterCache<Field>();

/** Adds the field's position to an error of a service. */
export function locateErrors<Result>(call: Call, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    for (const Kind of [RangeError, SyntaxError, TypeError]) {
      if (error instanceof Kind) fail(Kind, call, error.message);
    }
    throw error;
  }
}

function compileNumberField(binding: Binding, syntax: FieldSyntax): Field {
  const { name, subject, options, pattern } = syntax;
  if (pattern !== undefined) {
    const patternOptions = createDictionary<string>();
    patternOptions.currency = subject;
    const formatter = compileNumberPattern(binding.locales, pattern, withLocaleOptions(binding, patternOptions));
    return { kind: 'pattern', formatter };
  }
  options[name === 'compact' ? 'notation' : 'style'] = name;
  if (subject) options[name] = subject;
  return { kind: 'number', formatter: construct(NumberFormat, binding, options), syntax };
}

function compileField(binding: Binding, specifier: string): Field | undefined {
  const syntax = parseField(specifier);
  if (!syntax) return undefined;
  const { name: kind, subject, options } = syntax;
  if (kind === 'list') return { kind, formatter: construct(ListFormat, binding, options) };
  if (kind === 'duration') return { kind, formatter: construct(DurationFormat, binding, options) };
  if (kind !== 'relative') return compileNumberField(binding, syntax);
  const service = construct(RelativeTimeFormat, binding, options);
  return { kind, formatter: { format: (value) => service.format(Number(value), subject as 'day') } };
}

export function getField(call: Call, specifier: string): Field {
  checkLimit(call, "specifier's length", specifier.length, MAX_SPECIFIER_LENGTH);
  const known = fields.get(call.binding, specifier);
  if (known) return known;
  const field = locateErrors(call, () => compileField(call.binding, specifier));
  return field ? fields.set(call.binding, specifier, field) : failSpecifier(call, specifier, `, or ${FIELD_NAMES}`);
}
