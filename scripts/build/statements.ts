/**
 * A program in one scope, cut into its top-level statements, each with those that it needs. Scripts and modules are
 * both put together from these, so that each holds only what its exports reach.
 */
import { parse, type ExportNamedDeclaration, type Identifier, type ModuleItem, type Span } from '@swc/core';
import type { Statement } from '../../packages/cli/src/program.ts';

/** A variable's name with the number of its scope. */
type Variable = `${string}#${number}`;

export interface SourceStatement extends Statement {
  /** The name that it declares. Undefined for a statement that is run for its effect. */
  readonly declares: string | undefined;
  readonly file: string;
  /** The indices of the declarations that it mentions. */
  readonly mentions: readonly number[];
  /** Those of them that it assigns to. */
  readonly assigns: readonly number[];
  /** Where its code starts in the program, from 0. */
  readonly line: number;
  readonly column: number;
}

export interface CutProgram {
  readonly statements: readonly SourceStatement[];
  /** The index of the declaration of each export. */
  readonly exports: ReadonlyMap<string, number>;
}

interface Piece {
  readonly node: { readonly span: Span };
  readonly name: Identifier | undefined;
  readonly isVariable: boolean;
  readonly file: string;
}

/** esbuild starts each source file with a comment. As a call, the mark outlasts the tools that follow. */
export function markFiles(code: string): string {
  return code.replace(/^\/\/ (\S+\.ts)$/gm, 'startFile("$1");');
}

export const FILE_MARK = /startFile\("([^"]+)"\);/g;

/** Any node of swc's syntax tree. */
// oxlint-disable-next-line typescript/no-explicit-any -- swc has no type that covers them all
type SyntaxNode = Record<string, any>;

function* walk(node: unknown): Generator<SyntaxNode> {
  const pending = [node];
  while (pending.length > 0) {
    const next = pending.pop();
    if (typeof next !== 'object' || next === null) continue;
    if ('type' in next) yield next;
    for (const child of Object.values(next)) pending.push(child);
  }
}

/** Unlike the names of properties, variables have a scope, which swc calls `ctxt`. */
function toVariable({ value, ctxt }: SyntaxNode): Variable {
  return `${value}#${ctxt}`;
}

function targetOf(node: SyntaxNode): SyntaxNode[] {
  if (node.type === 'UpdateExpression') return [node.argument];
  return node.type === 'AssignmentExpression' ? [node.left] : [];
}

function cutIntoPieces(items: readonly ModuleItem[]): Piece[] {
  let file = '';
  return items.flatMap((item): Piece | Piece[] => {
    if (item.type === 'FunctionDeclaration') return { node: item, name: item.identifier, isVariable: false, file };
    if (item.type === 'VariableDeclaration') {
      return item.declarations.map((node) => ({ node, name: node.id as Identifier, isVariable: true, file }));
    }
    // The minifier moves a variable into the head of a loop that follows it, where nothing could import it.
    if (item.type === 'ForStatement') throw new Error(`${file} has a loop at its top level. Put it in a function`);
    const { expression }: SyntaxNode = item;
    if (expression?.callee?.value !== 'startFile') return { node: item, name: undefined, isVariable: false, file };
    file = expression.arguments[0].expression.value;
    return [];
  });
}

/** The code of each piece, and where it starts. swc's spans count bytes, from 1. */
function locate(code: string, pieces: readonly Piece[]): Pick<SourceStatement, 'code' | 'line' | 'column'>[] {
  const bytes = Buffer.from(code);
  let [line, column, passed] = [0, 0, 0];
  return pieces.map(({ node: { span } }) => {
    const lines = bytes.toString('utf8', passed, span.start - 1).split('\n');
    line += lines.length - 1;
    column = (lines.length > 1 ? 0 : column) + lines.at(-1)!.length;
    passed = span.start - 1;
    return { code: bytes.toString('utf8', passed, span.end - 1), line, column };
  });
}

/**
 * `code` has its files marked, and ends with its exports. A declaration is needed where it is mentioned, and the
 * effects of a file wherever any of that file is.
 */
export async function cutProgram(code: string): Promise<CutProgram> {
  const { body } = await parse(code, { syntax: 'ecmascript' });
  const pieces = cutIntoPieces(body.slice(0, -1));
  const declarations = new Map(pieces.flatMap(({ name }, index) => (name ? [[toVariable(name), index]] : [])));
  const findDeclarations = (nodes: readonly SyntaxNode[]): number[] => [
    ...new Set(nodes.flatMap((node) => (node.type === 'Identifier' ? (declarations.get(toVariable(node)) ?? []) : []))),
  ];
  const effects = pieces.flatMap(({ name }, index) => (name ? [] : index));
  const contents = pieces.map(({ node }) => [...walk(node)]);
  const places = locate(code, pieces);
  const statements = pieces.map(({ name, isVariable, file }, index): SourceStatement => {
    const mentions = findDeclarations(contents[index]).filter((other) => other !== index);
    return {
      ...places[index],
      isVariable,
      needs: [...mentions, ...effects.filter((effect) => effect !== index && pieces[effect].file === file)],
      declares: name?.value,
      file,
      mentions,
      assigns: findDeclarations(contents[index].flatMap(targetOf)),
    };
  });
  const exports = (body.at(-1) as ExportNamedDeclaration).specifiers.map(({ orig, exported }: SyntaxNode) => {
    return [(exported ?? orig).value as string, declarations.get(toVariable(orig))!] as const;
  });
  return { statements, exports: new Map(exports) };
}
