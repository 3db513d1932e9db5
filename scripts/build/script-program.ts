/**
 * All the code as one minified ES5 scope, cut into its top-level statements. `intl402 bundle` picks those that
 * the chosen features reach, and so shakes the tree without needing a bundler.
 */
import { minify, parse, type ExportNamedDeclaration, type Identifier, type ModuleItem, type Span } from '@swc/core';
import { transform } from 'esbuild';
import type { Program, Statement } from '../../packages/cli/src/program.ts';
import { ROOT } from '../lib/paths.ts';
import { bundleSource, lowerWithoutHelpers } from './compile.ts';
import { scriptEntry } from './entries.ts';
import type { Files } from './steps.ts';

/** A variable's name with the number of its scope. */
type Variable = `${string}#${number}`;

interface Piece {
  readonly code: string;
  readonly isVariable: boolean;
  /** Undefined for a piece that is run for its effect. */
  readonly declares: Variable | undefined;
  readonly mentions: readonly Variable[];
  /** The index of its source file. */
  readonly file: number;
}

// The start of each source file stays marked: by a call for swc, and by a comment for esbuild, which merges calls.
const FILE_CALL = '$file();';
const FILE_COMMENT = '/*! file */';

async function compileProgram(): Promise<string> {
  const [{ text }] = await bundleSource({ stdin: { contents: scriptEntry(), resolveDir: ROOT }, minifySyntax: true });
  const exportsAt = text.lastIndexOf('\nexport {');
  const lowered = await lowerWithoutHelpers(
    text.slice(0, exportsAt).replace(/^\/\/ \S+\.ts$/gm, (line) => `${line}\n${FILE_CALL}`),
  );
  // esbuild shortens the syntax without inlining functions, which would cost a closure on every call.
  const shortened = await transform(lowered.replaceAll(FILE_CALL, FILE_COMMENT), {
    target: 'es5',
    minifySyntax: true,
    legalComments: 'inline',
  });
  // swc's names compress better.
  const { code } = await minify(shortened.code.replaceAll(FILE_COMMENT, () => FILE_CALL) + text.slice(exportsAt), {
    ecma: 5,
    module: true,
    compress: false,
    mangle: true,
    format: { asciiOnly: true },
  });
  return code;
}

/** Unlike the names of properties, variables have a scope, which swc calls `ctxt`. */
function toVariable(identifier: Identifier): Variable {
  return `${identifier.value}#${(identifier as Identifier & { ctxt: number }).ctxt}`;
}

function findVariables(node: unknown, found = new Set<Variable>()): Set<Variable> {
  if (typeof node !== 'object' || node === null) return found;
  if ('ctxt' in node && 'type' in node && node.type === 'Identifier')
    found.add(toVariable(node as unknown as Identifier));
  else for (const child of Object.values(node)) findVariables(child, found);
  return found;
}

function cutIntoPieces(code: string, items: readonly ModuleItem[]): Piece[] {
  let file = 0;
  const toPiece = (node: { span: Span }, name?: Identifier, isVariable = false): Piece => ({
    // swc counts from 1.
    code: code.slice(node.span.start - 1, node.span.end - 1),
    isVariable,
    declares: name && toVariable(name),
    mentions: [...findVariables(node)],
    file,
  });
  return items.flatMap((item) => {
    if (item.type === 'FunctionDeclaration') return toPiece(item, item.identifier);
    if (item.type === 'VariableDeclaration')
      return item.declarations.map((each) => toPiece(each, each.id as Identifier, true));
    const piece = toPiece(item);
    if (piece.code !== FILE_CALL) return piece;
    file++;
    return [];
  });
}

/** Data between the code would keep gzip from finding the code's repetitions. */
function withDataFirst(pieces: readonly Piece[]): Piece[] {
  const isData = ({ code, mentions }: Piece): boolean => mentions.length === 1 && /^[\w$]+=["'].{200}/.test(code);
  return [...pieces.filter(isData), ...pieces.filter((piece) => !isData(piece))];
}

/** A declaration is needed where it is mentioned, and the effects of a file wherever any of that file is. */
function link(pieces: readonly Piece[], { specifiers }: ExportNamedDeclaration): Program {
  const declarations = new Map(pieces.map(({ declares }, index) => [declares, index]));
  const effects = pieces.flatMap(({ declares }, index) => (declares ? [] : index));
  const statements = pieces.map(({ code, isVariable, mentions, file }, index): Statement => {
    const mentioned = mentions.flatMap((variable) => declarations.get(variable) ?? []);
    const needs = [...mentioned, ...effects.filter((effect) => pieces[effect].file === file)];
    return { code, isVariable, needs: needs.filter((needed) => needed !== index) };
  });
  const exports = specifiers.map((specifier) => {
    const { orig, exported } = specifier as { orig: Identifier; exported: { value: string } };
    return [exported.value, { variable: orig.value, statement: declarations.get(toVariable(orig))! }] as const;
  });
  return { statements, exports: Object.fromEntries(exports) };
}

export async function buildScriptProgram(): Promise<Files> {
  const code = await compileProgram();
  const { body } = await parse(code, { syntax: 'ecmascript' });
  const pieces = withDataFirst(cutIntoPieces(code, body.slice(0, -1)));
  return new Map([['dist/script-program.json', JSON.stringify(link(pieces, body.at(-1) as ExportNamedDeclaration))]]);
}
