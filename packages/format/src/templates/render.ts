/**
 * Filling a template as it is read. No tree is built, so a long template needs no more memory than its result.
 * Each function that takes `write` only checks the syntax when it is given none, as for a branch that is not chosen.
 */
import { fail, quote, type Binding, type Call, type ValuePositions } from '../call.ts';
import { localizer } from '../localizer.ts';
import { DIGITS, isOneOf, toText } from '../text.ts';
import { formatValue, requireNumeric } from '../values/values.ts';
import { createWriter, type Write } from '../writer.ts';
import { readPath } from './paths.ts';
import { accept, expect, failHere, peek, readRun, readUntil, skipWhitespace, WHITESPACE } from './scanner.ts';

declare function BigInt(value: string): bigint;

/**
 * What is being read: the template, a branch, a field's specifier, a plural's, or that of a field inside either.
 * All but the template end at a closing brace, and a plural's specifier at whitespace too.
 */
type Context = 'template' | 'select' | 'plural' | 'specifier' | 'digits' | 'inner';

const CATEGORIES = ' zero one two few many other ';

function readSpecifier(call: Call, context: Context, write: Write | undefined): string {
  const collect = write && createWriter(true);
  readText(call, context, collect);
  return collect ? collect('') : '';
}

function writeValue(call: Call, write: Write, text: string, value?: unknown): void {
  write(call.binding.escape ? call.binding.escape(text, value) : text);
}

/** The key of a branch. Its prefix keeps "__proto__" an ordinary key on old engines. */
function readSelector(call: Call, context: Context): string {
  call.start = call.position;
  const selector = readUntil(call, `{}${WHITESPACE}`) || failHere(call, 'Expected a branch or "}"');
  if (context === 'select' || isOneOf(CATEGORIES, ` ${selector} `)) return `:${selector}`;
  const digits = selector.charAt(0) === '=' ? selector.slice(1) : '';
  // MuJS reads "-1" as NaN, but "-1." as it should. Elsewhere the point makes no number of what is none.
  const exact = digits && !isNaN(+digits) ? +digits : +(digits + '.');
  if (isNaN(exact)) fail(SyntaxError, call, `Expected one of${CATEGORIES}or =0`);
  return `:=${exact}`;
}

/** Checks the branches, and gives where each one starts. All number their automatic fields from the same one. */
function readBranches(call: Call, context: Context): Record<string, number | undefined> {
  const branches = Object.create(null) as Record<string, number>;
  const { taken } = call;
  let most = taken;
  for (skipWhitespace(call); peek(call) !== '}'; skipWhitespace(call)) {
    const key = readSelector(call, context);
    if (branches[key]) failHere(call, `The branch ${quote(key.slice(1))} is given twice`);
    skipWhitespace(call);
    expect(call, '{');
    branches[key] = call.position;
    call.taken = taken;
    readText(call, context);
    if (call.taken > most) most = call.taken;
    expect(call, '}');
  }
  if (!branches[':other']) failHere(call, 'The field needs the branch other{...}');
  call.taken = most;
  return branches;
}

/** Reads what follows the kind of a choice and its specifier. */
function readChoice(call: Call, kind: string, value: unknown, specifier: string, write: Write | undefined): void {
  const { start, taken } = call;
  const context = kind === 'select' ? kind : 'plural';
  if (++call.depth > 20) fail(RangeError, call, 'The field is more than 20 deep');
  skipWhitespace(call);
  let offset = '0';
  if (context === 'plural' && accept(call, 'offset:')) {
    offset = readRun(call, DIGITS) || failHere(call, 'Expected a number');
  }
  const branches = readBranches(call, context);
  if (write) {
    const { position: end, taken: most } = call;
    call.start = start;
    let count: number | bigint;
    let position: number | undefined;
    if (context === 'select') {
      position = branches[`:${toText(value)}`];
    } else {
      count = requireNumeric(call, value);
      position = branches[`:=${count}`];
      count = typeof count === 'number' ? count - +offset : count - BigInt(offset);
      position ||= branches[`:${localizer.select(call, count, kind, specifier)}`];
    }
    call.position = position || branches[':other']!;
    call.taken = taken;
    readText(call, context, write, () => {
      call.start = start;
      return specifier ? formatValue(call, count, specifier) : localizer.formatNumber(call, count, {});
    });
    call.position = end;
    call.taken = most;
  }
  call.depth--;
}

/** A field in braces, or a tagged template's value with the braces that follow it. */
function readField(call: Call, context: Context, write: Write | undefined): void {
  if (context === 'inner') failHere(call, 'The fields of a specifier go only one level deep');
  const isInner = context === 'specifier' || context === 'digits';
  const start = (call.start = call.position++);
  const value = readPath(call, write);
  const hasSpecifier = call.values ? call.source.charAt(start + 2) !== '{' && accept(call, '{') : accept(call, ':');
  let isChoice = false;
  let specifier = '';
  if (hasSpecifier) {
    const { position, taken } = call;
    skipWhitespace(call);
    const kind = isInner ? '' : readUntil(call, `:{}${WHITESPACE}`);
    isChoice = kind === 'plural' || kind === 'ordinal' || (kind === 'select' && peek(call) !== ':');
    if (isChoice && accept(call, ':')) {
      specifier = readSpecifier(call, 'digits', write);
      // Without branches, it is a specifier for a value that formats itself.
      isChoice = peek(call) !== '}';
    }
    call.start = start;
    if (isChoice) {
      readChoice(call, kind, value, specifier, write);
    } else {
      call.position = position;
      call.taken = taken;
      specifier = readSpecifier(call, isInner ? 'inner' : 'specifier', write);
    }
  }
  call.start = start;
  if (hasSpecifier || !call.values) {
    if (!peek(call)) fail(SyntaxError, call, 'The field is not closed with "}"');
    expect(call, '}');
  }
  if (!write || isChoice) return;
  const text = formatValue(call, value, specifier);
  // The values in a specifier are not escaped here: whatever they put into the text is, with the text.
  if (isInner) write(text);
  else writeValue(call, write, text, specifier ? undefined : value);
}

/** Literal text and fields. `formatCount` gives what "#" stands for. */
function readText(call: Call, context: Context, write?: Write, formatCount?: () => string): void {
  const { values } = call;
  const isText = context === 'template' || context === 'select' || context === 'plural';
  // The literal braces that are open. Only a tagged template has single ones.
  let single = 0;
  let doubled = 0;
  for (;;) {
    let text = readUntil(call, context === 'digits' ? `$}{${WHITESPACE}` : '$}{#');
    write?.(text);
    text = peek(call);
    const step = text === '{' ? 1 : text === '}' ? -1 : 0;
    const closesSingle = step < 0 && single > 0;
    // In a branch, a closing brace that has no literal partner ends the branch.
    const mayBeLiteral = step > 0 || context === 'template';
    if (isText && step && !closesSingle && (mayBeLiteral || doubled > 0) && accept(call, text + text)) {
      doubled += step;
    } else if (isText && step && values && (mayBeLiteral || closesSingle)) {
      if (step > 0 || closesSingle) single += step;
      call.position++;
    } else if (!text || isOneOf(`}${WHITESPACE}`, text)) {
      return;
    } else if (context === 'plural' && !('#' in Object(call.args[1])) && accept(call, '{#}')) {
      // Where the first argument has the key "#", this is a field.
      text = '#';
    } else if (values ? values[call.position] : step) {
      readField(call, context, write);
      continue;
    } else {
      call.position++;
      if (text === '#' && context === 'plural') {
        if (write) writeValue(call, write, formatCount!());
        continue;
      }
    }
    write?.(text);
  }
}

export function render(binding: Binding, args: IArguments, source: string, values?: ValuePositions): string {
  function read(write?: Write): void {
    const call = { binding, args, source, values, position: 0, start: 0, depth: 0, taken: 0, numbered: 0 };
    readText(call, 'template', write);
    if (peek(call)) failHere(call, 'A single "}" must be "}}"');
  }

  const write = createWriter();
  try {
    read(write);
  } catch (error) {
    // A malformed template is reported as such, whatever is wrong with the values before the fault.
    if (!(error instanceof SyntaxError)) read();
    throw error;
  }
  return write('');
}
