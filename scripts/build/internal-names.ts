/**
 * The names of properties that the build shortens. esbuild shortens a name everywhere or nowhere, so TypeScript's
 * checker must show that each of its uses means a required member of an interface that internal-types.json lists, and
 * that no public or shared type leads to that member. Code that uses the name in any other way only keeps it long.
 */
import { readFileSync } from 'node:fs';
import * as ast from 'typescript/unstable/ast';
import {
  SignatureKind,
  SymbolFlags,
  type Checker,
  type Project,
  type Symbol,
  type Type,
} from 'typescript/unstable/sync';
import { inRoot } from '../lib/paths.ts';
import { publicEntries } from './entries.ts';
import { withProject } from './typescript.ts';

/** The names of interfaces, by package. */
type InternalTypes = Readonly<Record<string, readonly string[]>>;

const SHARED_STATE = ['packages/core/src/data/registry.ts', 'packages/core/src/data/shared-types.ts'];

function listMembers(file: ast.SourceFile, types: InternalTypes): ast.Node[] {
  const listed = types[/.*\/packages\/([^/]+)\/src\//.exec(file.fileName)?.[1] ?? ''] ?? [];
  return file.statements
    .filter(ast.isInterfaceDeclaration)
    .flatMap(({ name, members }) => (listed.includes(name.text) ? [...members] : []))
    .filter((member) => ast.isPropertySignatureDeclaration(member) || ast.isMethodSignatureDeclaration(member))
    .filter((member) => !member.postfixToken);
}

function declarationsOf(symbol: Symbol | undefined): (ast.Node | undefined)[] {
  return symbol?.declarations.length ? symbol.declarations.map((handle) => handle.resolve()) : [undefined];
}

function alternativesOf(type: Type | undefined): readonly Type[] {
  if (!type) return [];
  return type.isUnionType() || type.isIntersectionType() ? type.getTypes() : [type];
}

/** The properties that can be reached from the exports of `files`. */
function findOutwardProperties({ checker, program }: Project, files: readonly string[]): Symbol[] {
  const exports = files
    .flatMap((file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!))
    .map((symbol) => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol));
  const types = new Set(
    exports.flatMap((each) => [checker.getTypeOfSymbol(each), checker.getDeclaredTypeOfSymbol(each)]),
  );
  const found: Symbol[] = [];
  // A Set's iterator also visits what is added on the way.
  for (const type of types) {
    const next: (Type | undefined)[] = [...alternativesOf(type)];
    if (type?.isObjectType()) {
      if (type.isTypeReference()) next.push(...checker.getTypeArguments(type));
      next.push(...checker.getIndexInfosOfType(type).map(({ valueType }) => valueType));
      const properties = checker.getPropertiesOfType(type).filter((each) => !isBuiltIn(each));
      const signatures = [SignatureKind.Call, SignatureKind.Construct].flatMap((kind) =>
        checker.getSignaturesOfType(type, kind),
      );
      next.push(...checker.getTypeOfSymbol([...properties, ...signatures.flatMap((each) => each.getParameters())]));
      next.push(...signatures.map((each) => checker.getReturnTypeOfSignature(each)));
      found.push(...properties);
    }
    for (const each of next) types.add(each);
  }
  return found;
}

function isBuiltIn({ declarations }: Symbol): boolean {
  return declarations.some(({ path }) => path.endsWith('.d.ts'));
}

/** The properties that `node` names, with undefined for one that no type declares. None if it names no property. */
function findProperties(checker: Checker, node: ast.Identifier): (Symbol | undefined)[] {
  const { parent } = node;
  const membersOf = (type: Type | undefined): (Symbol | undefined)[] => {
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

export function findInternalNames(project: Project, types: InternalTypes, outwardFiles: readonly string[]): string[] {
  const { checker, program } = project;
  const files = program
    .getSourceFileNames()
    .flatMap((file) => (file.endsWith('.d.ts') ? [] : program.getSourceFile(file)!));
  const members = new Set<ast.Node | undefined>(files.flatMap((file) => listMembers(file, types)));
  const names = new Set(
    [...members].map((member) => ((member as ast.PropertySignatureDeclaration).name as ast.Identifier).text),
  );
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
