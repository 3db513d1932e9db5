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

/** Reads a choice with its branches, or else gives the text of the specifier. */
function readAfterColon(call: Call, isInner: boolean, value: unknown, write: Write | undefined): string | undefined {
  const { position, start, taken } = call;
  skipWhitespace(call);
  const kind = isInner ? '' : readUntil(call, `:{}${WHITESPACE}`);
  const isCounted = kind === 'plural' || kind === 'ordinal';
  const hasSpecifier = accept(call, ':');
  const specifier = isCounted && hasSpecifier ? readSpecifier(call, 'digits', write) : '';
  call.start = start;
  // Without branches, "plural:x" is a specifier for a value that formats itself.
  if (hasSpecifier ? isCounted && peek(call) !== '}' : isCounted || kind === 'select') {
    readChoice(call, kind, value, specifier, write);
    return undefined;
  }
  call.position = position;
  call.taken = taken;
  return readSpecifier(call, isInner ? 'inner' : 'specifier', write);
}

/** A field in braces, or a tagged template's value with the braces that follow it. */
function readField(call: Call, isInner: boolean, write: Write | undefined): void {
  const start = (call.start = call.position++);
  const value = readPath(call, write);
  const hasSpecifier = call.values ? call.source.charAt(start + 2) !== '{' && accept(call, '{') : accept(call, ':');
  const specifier = hasSpecifier ? readAfterColon(call, isInner, value, write) : '';
  call.start = start;
  if (hasSpecifier || !call.values) {
    if (!peek(call)) fail(SyntaxError, call, 'The field is not closed with "}"');
    expect(call, '}');
  }
  if (!write || specifier === undefined) return;
  const text = formatValue(call, value, specifier);
  // The values in a specifier are not escaped here: whatever they put into the text is, with the text.
  if (isInner) write(text);
  else writeValue(call, write, text, specifier ? undefined : value);
}

/** The literal braces that are open in a run of text. Only a tagged template has single ones. */
interface OpenBraces {
  single: number;
  doubled: number;
}

/** Consumes the brace at the position if it is literal text. */
function acceptBrace(call: Call, context: Context, brace: string, open: OpenBraces): boolean {
  const step = brace === '{' ? 1 : -1;
  const closesSingle = step < 0 && open.single > 0;
  // In a branch, a closing brace that has no literal partner ends the branch.
  const mayBeLiteral = step > 0 || context === 'template';
  if (!closesSingle && (mayBeLiteral || open.doubled > 0) && accept(call, brace + brace)) {
    open.doubled += step;
    return true;
  }
  if (!call.values || !(mayBeLiteral || closesSingle)) return false;
  if (step > 0 || closesSingle) open.single += step;
  return accept(call, brace);
}

/** Literal text and fields. `formatCount` gives what "#" stands for. */
function readText(call: Call, context: Context, write?: Write, formatCount?: () => string): void {
  const isText = context === 'template' || context === 'select' || context === 'plural';
  const open = { single: 0, doubled: 0 };
  for (;;) {
    let text = readUntil(call, context === 'digits' ? `$}{${WHITESPACE}` : '$}{#');
    write?.(text);
    text = peek(call);
    if (isText && isOneOf('{}', text) && acceptBrace(call, context, text, open)) {
      write?.(text);
    } else if (!text || isOneOf(`}${WHITESPACE}`, text)) {
      return;
    } else if (context === 'plural' && accept(call, '#')) {
      if (write) writeValue(call, write, formatCount!());
    } else if (context === 'plural' && !('#' in Object(call.args[1])) && accept(call, '{#}')) {
      // Where the first argument has the key "#", this is a field instead.
      write?.('#');
    } else if (call.values ? call.values[call.position] : text === '{') {
      if (context === 'inner') failHere(call, 'The fields of a specifier go only one level deep');
      readField(call, !isText, write);
    } else {
      call.position++;
      write?.(text);
    }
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
