/** Filling a parsed template with values. */
import { fail, quote } from './errors.ts';
import { getLocalizer } from './localizer.ts';
import type { Numeric } from './numbers.ts';
import { branchKey, type Choice, type Field, type Piece } from './template.ts';
import { toText } from './text.ts';
import type { Escape } from './types.ts';
import { formatValue, requireNumeric } from './values.ts';

export interface Call {
  /** The template, then its values. */
  readonly args: IArguments;
  readonly locales: unknown;
  readonly escape: Escape | undefined;
}

function hasDataProperty(owner: object, key: string): boolean {
  const { hasOwnProperty } = Object.prototype;
  // MuJS does not own up to the length of an array or a string, and has no descriptors for their items.
  if (!hasOwnProperty.call(owner, key)) return key === 'length' && (Array.isArray(owner) || owner instanceof String);
  const property = Object.getOwnPropertyDescriptor(owner, key);
  return !property || hasOwnProperty.call(property, 'value');
}

/** Follows own data properties only, so that a template can neither reach a prototype nor run a getter. */
function findValue(path: readonly string[], args: IArguments, field: Field): unknown {
  const place = +path[0];
  if (place >= args.length) fail(RangeError, field, `The argument ${place - 1} is missing`);
  let value: unknown = args[place];
  for (let index = 1; index < path.length; index++) {
    const owner = Object(value) as Record<string, unknown>;
    if (!hasDataProperty(owner, path[index])) {
      fail(RangeError, field, `The property ${quote(path[index])} is missing, or is not an own data property`);
    }
    value = owner[path[index]];
  }
  return value;
}

function renderChoice({ kind, branches }: Choice, value: unknown, call: Call, field: Field): string {
  const other = branches[branchKey('other')]!;
  if (kind === 'select') return render(branches[branchKey(toText(value))] ?? other, call);
  const count = requireNumeric(value, field);
  const branch =
    branches[branchKey(`=${count}`)] ??
    branches[branchKey(getLocalizer().selectPlural(call.locales, count, kind === 'plural' ? 'cardinal' : kind))];
  return render(branch ?? other, call, count);
}

function renderField(field: Field, call: Call, count: Numeric | undefined): string {
  const { args, locales, escape } = call;
  let text: string;
  if (field.path) {
    const value = findValue(field.path, args, field);
    if (field.choice) return renderChoice(field.choice, value, call, field);
    // The values in a specifier are not escaped here: whatever they put into the text is, with the text.
    const specifier = field.specifier ? render(field.specifier, { args, locales, escape: undefined }) : '';
    text = formatValue(value, specifier, locales, field);
  } else {
    text = getLocalizer().formatNumber(locales, count!, undefined);
  }
  return escape ? escape(text) : text;
}

/** `count` is what "#" stands for. */
export function render(template: Piece, call: Call, count?: Numeric): string {
  let result = template.text;
  for (let piece = template; piece.field; piece = piece.next!) {
    result += renderField(piece.field, call, count) + piece.next!.text;
  }
  return result;
}
