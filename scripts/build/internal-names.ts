/**
 * The names of properties that the build shortens. esbuild shortens a name everywhere or nowhere, so TypeScript's
 * checker must show that each of its uses means a required member of an interface that internal-types.json lists, and
 * that no public or shared type leads to that member. Code that uses the name in any other way only keeps it long.
 */
import { readFileSync } from 'node:fs';
import * as ast from 'typescript/unstable/ast';
import * as ts from 'typescript/unstable/sync';
import { inRoot } from '../lib/paths.ts';
import { publicEntries } from './entries.ts';
import { withProject } from './typescript.ts';

/** The names of interfaces, by package. */
type InternalTypes = Readonly<Record<string, readonly string[]>>;

const CALLS = [ts.SignatureKind.Call, ts.SignatureKind.Construct];
const SHARED_STATE = ['packages/core/src/data/registry.ts', 'packages/core/src/data/shared-types.ts'];

function listMembers(file: ast.SourceFile, types: InternalTypes) {
  const listed = types[/.*\/packages\/([^/]+)\/src\//.exec(file.fileName)?.[1] ?? ''] ?? [];
  return file.statements
    .filter(ast.isInterfaceDeclaration)
    .flatMap(({ name, members }) => (listed.includes(name.text) ? [...members] : []))
    .filter((member) => ast.isPropertySignatureDeclaration(member) || ast.isMethodSignatureDeclaration(member))
    .filter((member) => !member.postfixToken);
}

function declarationsOf(symbol: ts.Symbol | undefined): (ast.Node | undefined)[] {
  return symbol?.declarations.length ? symbol.declarations.map((handle) => handle.resolve()) : [undefined];
}

function alternativesOf(type: ts.Type | undefined): readonly ts.Type[] {
  if (!type) return [];
  return type.isUnionType() || type.isIntersectionType() ? type.getTypes() : [type];
}

/** The properties that can be reached from the exports of `files`. */
function findOutwardProperties({ checker, program }: ts.Project, files: readonly string[]): ts.Symbol[] {
  const exports = files
    .flatMap((file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!))
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol));
  const declared = exports.map((symbol) => checker.getDeclaredTypeOfSymbol(symbol));
  const types = new Set([...checker.getTypeOfSymbol(exports), ...declared]);
  const found: ts.Symbol[] = [];
  // A Set's iterator also visits what is added on the way.
  for (const type of types) {
    const next: (ts.Type | undefined)[] = [...alternativesOf(type)];
    if (type?.isObjectType()) {
      if (type.isTypeReference()) next.push(...checker.getTypeArguments(type));
      next.push(...checker.getIndexInfosOfType(type).map(({ valueType }) => valueType));
      const properties = checker.getPropertiesOfType(type).filter((each) => !isBuiltIn(each));
      const signatures = CALLS.flatMap((kind) => checker.getSignaturesOfType(type, kind));
      next.push(...checker.getTypeOfSymbol([...properties, ...signatures.flatMap((each) => each.getParameters())]));
      next.push(...signatures.map((each) => checker.getReturnTypeOfSignature(each)));
      found.push(...properties);
    }
    for (const each of next) types.add(each);
  }
  return found;
}

function isBuiltIn({ declarations }: ts.Symbol): boolean {
  return declarations.some(({ path }) => path.endsWith('.d.ts'));
}

/** The properties that `node` names, with undefined for one that no type declares. None if it names no property. */
function findProperties(checker: ts.Checker, node: ast.Identifier): (ts.Symbol | undefined)[] {
  const { parent } = node;
  const membersOf = (type: ts.Type | undefined): (ts.Symbol | undefined)[] => {
    const members = alternativesOf(type).flatMap((each) => checker.getPropertyOfType(each, node.text) ?? []);
    return members.length > 0 ? members : [undefined];
  };
  if (ast.isPropertyAccessExpression(parent)) return parent.name === node ? [checker.getSymbolAtLocation(node)] : [];
  if (ast.isBindingElement(parent) && ast.isObjectBindingPattern(parent.parent)) {
    return (parent.propertyName ?? parent.name) === node ? membersOf(checker.getTypeAtLocation(parent.parent)) : [];
  }
  if (parent.parent && ast.isObjectLiteralExpression(parent.parent) && 'name' in parent && parent.name === node) {
    return membersOf(checker.getContextualType(parent.parent));
  }
  return [];
}

export function findInternalNames(
  project: ts.Project,
  types: InternalTypes,
  outwardFiles: readonly string[],
): string[] {
  const { checker, program } = project;
  const paths = program.getSourceFileNames().filter((path) => !path.endsWith('.d.ts'));
  const files = paths.map((path) => program.getSourceFile(path)!);
  const listed = files.flatMap((file) => listMembers(file, types));
  const members = new Set<ast.Node | undefined>(listed);
  const names = new Set(listed.flatMap(({ name }) => (ast.isIdentifier(name) ? name.text : [])));
  for (const property of findOutwardProperties(project, outwardFiles)) names.delete(property.name);

  const keys: ast.Node[] = [];
  function visit(node: ast.Node): void {
    if (ast.isElementAccessExpression(node)) keys.push(node.argumentExpression);
    // A string may be a key, as in `hasOwn(plan, 'rounder')`.
    if (ast.isStringLiteral(node) && !ast.isLiteralTypeNode(node.parent)) names.delete(node.text);
    if (ast.isIdentifier(node) && names.has(node.text)) {
      const declarations = findProperties(checker, node).flatMap(declarationsOf);
      if (!declarations.every((declaration) => members.has(declaration))) names.delete(node.text);
    }
    node.forEachChild(visit);
  }
  files.forEach(visit);
  for (const key of [...new Set(checker.getTypeAtLocation(keys))].flatMap(alternativesOf)) {
    if (key.isStringLiteralType()) names.delete(key.value);
  }
  return [...names].sort();
}

export function internalNames(): string[] {
  const types = JSON.parse(readFileSync(inRoot('scripts/build/internal-types.json'), 'utf8')) as InternalTypes;
  const outwardFiles = [...SHARED_STATE, ...Object.values(publicEntries())].map((file) => inRoot(file));
  return withProject(inRoot('packages/tsconfig.json'), (project) => findInternalNames(project, types, outwardFiles));
}
