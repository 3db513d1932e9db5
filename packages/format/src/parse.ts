/** The parser of templates, written out or tagged. */
import { toNumber } from '../../core/src/es5/conversions.ts';
import { fail, quote } from './errors.ts';
import { branchKey, type Choice, type ChoiceKind, type Field, type Piece } from './template.ts';
import { isDigit, isOneOf, skipWhile } from './text.ts';

/** How deep plurals and selects may be nested. */
const MAX_DEPTH = 20;

const WHITESPACE = ' \t\n\r';
const CATEGORIES = ' zero one two few many other ';

/** For a tagged template: which argument stands at each position that holds a value. */
export type ValuePositions = Record<number, number | undefined>;

interface Parser {
  readonly source: string;
  readonly values: ValuePositions | undefined;
  position: number;
  depth: number;
  automaticFields: number;
  hasNumberedFields: boolean;
}

/** What is being parsed. All but the template end at a closing brace. */
type Context = 'template' | ChoiceKind | 'specifier' | 'inner specifier';

function peek(parser: Parser, ahead = 0): string {
  return parser.source.charAt(parser.position + ahead);
}

function accept(parser: Parser, character: string): boolean {
  const matches = peek(parser) === character;
  if (matches) parser.position++;
  return matches;
}

function expect(parser: Parser, character: string): void {
  if (!accept(parser, character)) fail(SyntaxError, parser, `Expected "${character}"`);
}

function readUntil(parser: Parser, stops: string): string {
  const start = parser.position;
  parser.position = skipWhile(parser.source, start, (character) => !isOneOf(stops, character));
  return parser.source.slice(start, parser.position);
}

function skipWhitespace(parser: Parser): void {
  parser.position = skipWhile(parser.source, parser.position, (character) => isOneOf(WHITESPACE, character));
}

/** No key holds a brace, so one can stand between the keys of a path. */
function parseArgument(parser: Parser): string {
  const name = readUntil(parser, '.[:{}');
  if (skipWhile(name, 0, isDigit) < name.length) return `1}${name}`;
  if (name === '') parser.automaticFields++;
  else parser.hasNumberedFields = true;
  if (parser.automaticFields > 0 && parser.hasNumberedFields) {
    fail(SyntaxError, parser, 'Fields cannot be both automatic, as in {}, and numbered, as in {0}');
  }
  return `${name === '' ? parser.automaticFields : +name + 1}`;
}

function parsePath(parser: Parser): string[] {
  let path = parseArgument(parser);
  while (isOneOf('.[', peek(parser))) {
    const isBracket = peek(parser) === '[';
    parser.position++;
    const key = readUntil(parser, isBracket ? ']{}' : '.[:{}');
    if (key === '') fail(SyntaxError, parser, 'Expected a property name');
    if (isBracket) expect(parser, ']');
    path += `}${key}`;
  }
  return path.split('}');
}

function parseSelector(parser: Parser, kind: ChoiceKind): string {
  const start = { source: parser.source, position: parser.position };
  const selector = readUntil(parser, `${WHITESPACE}{}`);
  if (selector === '') fail(SyntaxError, start, 'Expected a branch such as other{...}, or "}"');
  if (kind === 'select' || CATEGORIES.indexOf(` ${selector} `) >= 0) return selector;
  const exact = selector.charAt(0) === '=' && selector.length > 1 ? toNumber(selector.slice(1)) : NaN;
  if (isNaN(exact)) fail(SyntaxError, start, `Expected a number such as =0, or one of${CATEGORIES}before the branch`);
  return `=${exact}`;
}

/** Undefined, with nothing consumed, where the specifier is no choice. */
function parseChoice(parser: Parser): Choice | undefined {
  const start = parser.position;
  skipWhitespace(parser);
  const kind = readUntil(parser, `${WHITESPACE}{}`);
  if (kind !== 'plural' && kind !== 'ordinal' && kind !== 'select') {
    parser.position = start;
    return undefined;
  }
  if (++parser.depth > MAX_DEPTH) fail(RangeError, parser, `Choices are nested more than ${MAX_DEPTH} deep`);
  const branches = Object.create(null) as Choice['branches'];
  for (skipWhitespace(parser); peek(parser) !== '}'; skipWhitespace(parser)) {
    const selector = parseSelector(parser, kind);
    if (branches[branchKey(selector)]) fail(SyntaxError, parser, `The branch ${quote(selector)} is given twice`);
    skipWhitespace(parser);
    expect(parser, '{');
    branches[branchKey(selector)] = parsePieces(parser, kind);
    expect(parser, '}');
  }
  if (!branches[branchKey('other')]) fail(SyntaxError, parser, `The ${kind} needs the branch other{...}`);
  parser.depth--;
  return { kind, branches };
}

/** A field in braces, or a tagged template's value with the braces that follow it. */
function parseField(parser: Parser, context: Context): Field {
  const { source, values, position } = parser;
  if (context === 'inner specifier') fail(SyntaxError, parser, 'Placeholders in a specifier go only one level deep');
  parser.position++;
  const path = values ? [`${values[position]}`] : parsePath(parser);
  const hasSpecifier = values ? peek(parser, 1) !== '{' && accept(parser, '{') : accept(parser, ':');
  const isInner = context === 'specifier';
  const choice = hasSpecifier && !isInner ? parseChoice(parser) : undefined;
  const specifier =
    hasSpecifier && !choice ? parsePieces(parser, isInner ? 'inner specifier' : 'specifier') : undefined;
  if (hasSpecifier || !values) {
    if (peek(parser) === '') fail(SyntaxError, { source, position }, 'The field is not closed with "}"');
    expect(parser, '}');
  }
  return { source, position, path, specifier, choice };
}

/** The literal braces that are open in a run of pieces. Only a tagged template has single ones. */
interface OpenBraces {
  single: number;
  doubled: number;
}

/** Consumes the brace at the position if it is literal text. */
function acceptLiteralBrace(parser: Parser, context: Context, open: OpenBraces): boolean {
  if (context === 'specifier' || context === 'inner specifier') return false;
  const brace = peek(parser);
  const step = brace === '{' ? 1 : -1;
  const closesSingle = brace === '}' && open.single > 0;
  // In a branch, a closing brace that has no literal partner ends the branch.
  const mayBeLiteral = brace === '{' || context === 'template';
  if (peek(parser, 1) === brace && !closesSingle && (mayBeLiteral || open.doubled > 0)) {
    open.doubled += step;
    parser.position += 2;
  } else if (parser.values && (mayBeLiteral || closesSingle)) {
    open.single = Math.max(open.single + step, 0);
    parser.position++;
  } else {
    return false;
  }
  return true;
}

function createPiece(): Piece {
  return { text: '', field: undefined, next: undefined };
}

function parsePieces(parser: Parser, context: Context): Piece {
  const { source, values } = parser;
  const open: OpenBraces = { single: 0, doubled: 0 };
  const first = createPiece();
  let piece = first;
  while (parser.position < source.length) {
    const { position } = parser;
    const character = peek(parser);
    if (isOneOf('{}', character) && acceptLiteralBrace(parser, context, open)) {
      piece.text += character;
    } else if (character === '}') {
      break;
    } else if (values ? values[position] : character === '{') {
      piece.field = parseField(parser, context);
      piece = piece.next = createPiece();
    } else if ((context === 'plural' || context === 'ordinal') && accept(parser, '#')) {
      piece.field = { source, position, path: undefined, specifier: undefined, choice: undefined };
      piece = piece.next = createPiece();
    } else {
      piece.text += character;
      parser.position++;
    }
  }
  return first;
}

export function parseTemplate(source: string, values: ValuePositions | undefined): Piece {
  const parser: Parser = { source, values, position: 0, depth: 0, automaticFields: 0, hasNumberedFields: false };
  const template = parsePieces(parser, 'template');
  if (parser.position < source.length) fail(SyntaxError, parser, 'A single "}" closes nothing. Write "}}" for a brace');
  return template;
}
