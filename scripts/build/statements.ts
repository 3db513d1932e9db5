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
  /** The code, with other expressions for the variables that `replacements` has by name. */
  printWith(replacements: ReadonlyMap<string, string>): string;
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
  return code.replace(/^\/\/ (\S+\.ts)$/gm, '$&\nstartFile("$1");');
}

export const FILE_MARK = /startFile\("([^"]+)"\);/g;

/** Any node of swc's syntax tree. */
// oxlint-disable-next-line typescript/no-explicit-any -- swc has no type that covers them all
export type SyntaxNode = Record<string, any>;

export function* walk(node: unknown): Generator<SyntaxNode> {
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
    const { expression }: SyntaxNode = item;
    if (expression?.callee?.value !== 'startFile') return { node: item, name: undefined, isVariable: false, file };
    file = expression.arguments[0].expression.value;
    return [];
  });
}

/** The minifier moves a variable into the head of a top-level loop that follows it, where nothing could import it. */
function rejectHiddenVariables(pieces: readonly Piece[], contents: readonly SyntaxNode[][]): void {
  for (const [index, { node, file }] of pieces.entries()) {
    const { type, init }: SyntaxNode = node;
    const declared = new Set(
      type === 'ForStatement' ? init?.declarations?.map(({ id }: SyntaxNode) => toVariable(id)) : [],
    );
    const isMention = (each: SyntaxNode): boolean => each.type === 'Identifier' && declared.has(toVariable(each));
    if (declared.size > 0 && contents.some((nodes, other) => other !== index && nodes.some(isMention))) {
      throw new Error(`A loop at the top level of ${file} swallows a variable. Put the loop in a function`);
    }
  }
}

/** The named numbers. Written where they are used, they are shorter, and faster on engines without a JIT. */
function findConstants(pieces: readonly Piece[], assigned: ReadonlySet<number>): Map<Variable, string> {
  const constants = new Map<Variable, string>();
  for (const [index, { node, name }] of pieces.entries()) {
    const { init }: SyntaxNode = node;
    if (init?.type === 'NumericLiteral' && !assigned.has(index)) constants.set(toVariable(name!), init.raw);
  }
  return constants;
}

const DOT = 0x2e;

/** swc's spans count bytes, from 1. */
function print(bytes: Buffer, span: Span, replacements: readonly (readonly [Span, string])[]): string {
  let [text, position] = ['', span.start];
  for (const [{ start, end }, replacement] of replacements.toSorted(([a], [b]) => a.start - b.start)) {
    text += bytes.toString('utf8', position - 1, start - 1) + replacement;
    position = end;
  }
  return text + bytes.toString('utf8', position - 1, span.end - 1);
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
  rejectHiddenVariables(pieces, contents);
  const assigned = contents.map((nodes) => findDeclarations(nodes.flatMap(targetOf)));
  const constants = findConstants(pieces, new Set(assigned.flat()));
  const bytes = Buffer.from(code);
  const statements = pieces.map(({ node, name, isVariable, file }, index): SourceStatement => {
    const variables = contents[index].filter((each) => each.type === 'Identifier' && each !== name);
    // A number cannot be followed by a dot.
    const inlined = variables.filter((each) => constants.has(toVariable(each)) && bytes[each.span.end - 1] !== DOT);
    const mentions = findDeclarations(variables.filter((each) => !inlined.includes(each))).filter(
      (other) => other !== index,
    );
    const topLevel = variables.filter((each) => declarations.has(toVariable(each)));
    const printWith = (replacements: ReadonlyMap<string, string>): string =>
      print(
        bytes,
        node.span,
        topLevel.flatMap((each) => {
          const replacement = inlined.includes(each) ? constants.get(toVariable(each)) : replacements.get(each.value);
          return replacement === undefined ? [] : [[each.span, replacement] as const];
        }),
      );
    return {
      code: printWith(new Map()),
      printWith,
      isVariable,
      needs: [...mentions, ...effects.filter((effect) => effect !== index && pieces[effect].file === file)],
      declares: name?.value,
      file,
      mentions,
      assigns: assigned[index],
    };
  });
  const exports = (body.at(-1) as ExportNamedDeclaration).specifiers.map(({ orig, exported }: SyntaxNode) => {
    return [(exported ?? orig).value as string, declarations.get(toVariable(orig))!] as const;
  });
  return { statements, exports: new Map(exports) };
}

/** gzip finds more repetitions when like stands with like: functions, then data, then what runs at once. */
export function rankOf({ code, isVariable, declares, mentions }: SourceStatement): number {
  if (declares && !isVariable) return 0;
  return isVariable && mentions.length === 0 && /^[\w$]+ ?= ?["'].{200}/.test(code) ? 1 : 2;
}
