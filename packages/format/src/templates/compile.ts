/**
 * The parser, which compiles a template to steps. It hands each on at once and builds no tree, so a long template
 * needs no more memory than its result. A choice's branches are only checked: the one that is chosen is compiled then.
 */
import { fail, quote, type Call, type TemplateState } from '../call.ts';
import { localizer } from '../localizer.ts';
import { DIGITS, isOneOf, toText } from '../text.ts';
import { formatValue, requireNumeric } from '../values/values.ts';
import { DIGIT_SPECIFIER, INNER_SPECIFIER, PLURAL, SELECT, SPECIFIER, TEMPLATE, type Context } from './contexts.ts';
import { readPath } from './paths.ts';
import {
  accept,
  expect,
  failHere,
  peek,
  readRun,
  readUntil,
  skipWhitespace,
  WHITESPACE,
  type Parser,
} from './scanner.ts';
import { closeSpecifier, openSpecifier, writeCount, writeField, writeLiteral, type Emit, type Step } from './steps.ts';

declare function BigInt(value: string): bigint;

const CATEGORIES = ' zero one two few many other ';

/** For checking the syntax alone. */
export function discard(): void {}

function readSpecifier(parser: Parser, context: Context, emit: Emit): void {
  const start = parser.errorAt;
  emit(openSpecifier);
  readText(parser, context, emit);
  emit(closeSpecifier, (parser.errorAt = start));
}

function readSelector(parser: Parser, context: Context): string {
  parser.errorAt = parser.readAt;
  const selector = readUntil(parser, `{}${WHITESPACE}`) || failHere(parser, 'Expected a branch or "}"');
  if (context === SELECT || isOneOf(CATEGORIES, ` ${selector} `)) return selector;
  const digits = selector.charAt(0) === '=' ? selector.slice(1) : '';
  // MuJS reads "-1" as NaN, but "-1." as it should. Elsewhere the point makes no number of what is none.
  const exact = digits && !isNaN(+digits) ? +digits : +(digits + '.');
  if (isNaN(exact)) fail(SyntaxError, parser, `Expected one of${CATEGORIES}or =0`);
  return `=${exact}`;
}

/** Reads what follows the kind of a choice and its specifier. All branches number their automatic fields alike. */
function readChoice(parser: Parser, kind: string): Step {
  const { taken } = parser;
  const context = kind === 'select' ? SELECT : PLURAL;
  // It keeps "__proto__" an ordinary key on old engines.
  const prefix = context === SELECT ? ':' : '';
  // Where each starts.
  const branches = Object.create(null) as Record<string, number>;
  let most = taken;
  let offset = '0';
  if (++parser.openChoices > 20) fail(RangeError, parser, 'The field is more than 20 deep');
  skipWhitespace(parser);
  if (context === PLURAL && accept(parser, 'offset:')) {
    offset = readRun(parser, DIGITS) || failHere(parser, 'Expected a number');
  }
  for (skipWhitespace(parser); peek(parser) !== '}'; skipWhitespace(parser)) {
    const selector = readSelector(parser, context);
    if (branches[prefix + selector]) failHere(parser, `The branch ${quote(selector)} is given twice`);
    skipWhitespace(parser);
    expect(parser, '{');
    branches[prefix + selector] = parser.readAt;
    parser.taken = taken;
    readText(parser, context, discard);
    if (parser.taken > most) most = parser.taken;
    expect(parser, '}');
  }
  const other = branches[prefix + 'other'] || failHere(parser, 'The field needs the branch other{...}');
  parser.taken = most;
  parser.openChoices--;
  return (call) => {
    const { errorAt, fieldSpecifier, formatCount } = call;
    let count: number | bigint;
    let position: number;
    if (context === SELECT) {
      position = branches[prefix + toText(call.fieldValue)];
    } else {
      count = requireNumeric(call, call.fieldValue);
      position = branches[`=${count}`];
      count = typeof count === 'number' ? count - +offset : count - BigInt(offset);
      position ||= branches[localizer.selectForm(call, count, kind, fieldSpecifier)];
    }
    call.formatCount = () => {
      call.errorAt = errorAt;
      return fieldSpecifier ? formatValue(call, count, fieldSpecifier) : localizer.formatLocalNumber(call, count, {});
    };
    (localizer.runKept || compile)(call, context, position || other, taken, parser.numbered);
    call.formatCount = formatCount;
  };
}

/** Reads a choice with its branches, or else a specifier. */
function readAfterColon(parser: Parser, isInner: boolean, emit: Emit): Step {
  const { readAt, taken } = parser;
  skipWhitespace(parser);
  const kind = isInner ? '' : readUntil(parser, `:{}${WHITESPACE}`);
  const isCounted = kind === 'plural' || kind === 'ordinal';
  const hasSpecifier = accept(parser, ':');
  if (isCounted && hasSpecifier) readSpecifier(parser, DIGIT_SPECIFIER, emit);
  // Without branches, "plural:x" is a specifier for a value that formats itself.
  if (hasSpecifier ? isCounted && peek(parser) !== '}' : isCounted || kind === 'select')
    return readChoice(parser, kind);
  parser.readAt = readAt;
  parser.taken = taken;
  readSpecifier(parser, isInner ? INNER_SPECIFIER : SPECIFIER, emit);
  return writeField;
}

/** A field in braces, or a tagged template's value with the braces that follow it. Gives its last step. */
function readField(parser: Parser, isInner: boolean, emit: Emit): Step {
  const start = (parser.errorAt = parser.readAt++);
  readPath(parser, emit);
  const hasSpecifier = parser.valuePositions
    ? parser.sourceText.charAt(start + 2) !== '{' && accept(parser, '{')
    : accept(parser, ':');
  const step = hasSpecifier ? readAfterColon(parser, isInner, emit) : writeField;
  parser.errorAt = start;
  if (hasSpecifier || !parser.valuePositions) {
    if (!peek(parser)) fail(SyntaxError, parser, 'The field is not closed with "}"');
    expect(parser, '}');
  }
  return step;
}

/** The literal braces that are open in a run of text. Only a tagged template has single ones. */
interface OpenBraces {
  single: number;
  doubled: number;
}

/** Consumes the brace at the position if it is literal text. */
function acceptBrace(parser: Parser, context: Context, brace: string, open: OpenBraces): boolean {
  const step = brace === '{' ? 1 : -1;
  const closesSingle = step < 0 && open.single > 0;
  // In a branch, a closing brace that has no literal partner ends the branch.
  const mayBeLiteral = step > 0 || context === TEMPLATE;
  if (!closesSingle && (mayBeLiteral || open.doubled > 0) && accept(parser, brace + brace)) {
    open.doubled += step;
    return true;
  }
  if (!parser.valuePositions) return false;
  if (step > 0 || closesSingle) open.single += step;
  return (mayBeLiteral || closesSingle) && accept(parser, brace);
}

/** Literal text and fields. */
function readText(parser: Parser, context: Context, emit: Emit): void {
  const open: OpenBraces = { single: 0, doubled: 0 };
  for (;;) {
    let text = readUntil(parser, '$}{#' + (context === DIGIT_SPECIFIER ? WHITESPACE : ''));
    emit(writeLiteral, text);
    text = peek(parser);
    if (context < SPECIFIER && isOneOf('{}', text) && acceptBrace(parser, context, text, open)) {
      emit(writeLiteral, text);
    } else if (!text || isOneOf(`}${WHITESPACE}`, text)) {
      return;
    } else if (context === PLURAL && accept(parser, '#')) {
      emit(writeCount);
    } else if (context === PLURAL && !('#' in Object(parser.args[1])) && accept(parser, '{#}')) {
      emit(writeLiteral, '#');
    } else if (parser.valuePositions ? parser.valuePositions[parser.readAt] : text === '{') {
      if (context === INNER_SPECIFIER) failHere(parser, 'The fields of a specifier go only one level deep');
      emit(readField(parser, context > PLURAL, emit));
    } else {
      parser.readAt++;
      emit(writeLiteral, text);
    }
  }
}

/**
 * Compiles the template, or its branch at `readAt`, with the parser's counts of fields. Without `emit`, the state is a
 * call, on which each step is run at once.
 */
export function compile(
  state: TemplateState,
  context: Context,
  readAt: number,
  taken: number,
  numbered: number,
  emit?: Emit,
): void {
  const parser: Parser = {
    args: state.args,
    sourceText: state.sourceText,
    valuePositions: state.valuePositions,
    errorAt: 0,
    readAt,
    openChoices: 0,
    taken,
    numbered,
  };
  readText(parser, context, emit || ((step, first, second) => step(state as Call, first!, second!)));
  if (!readAt && peek(parser)) failHere(parser, 'A single "}" must be "}}"');
}
