/**
 * The names of properties that the build shortens. A name is shortened everywhere or nowhere, and only if
 *
 * - it is a required member of an interface that internal-types.json lists, which must be one whose objects never
 *   leave this copy of the code: not to the app, the host, a data file or the registry;
 * - no public or shared type leads to that interface;
 * - and nothing else may mean it: no other type, no string, no export, no shared state and no built-in.
 *
 * So new code that takes up such a name in one of these ways only keeps it long.
 */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { parseSync } from '@swc/core';
import { inRoot } from '../lib/paths.ts';
import { walk, type SyntaxNode } from './statements.ts';

/** Texts by their path from the root. */
export type Sources = ReadonlyMap<string, string>;

interface Survey {
  /** The required members of each listed interface. */
  readonly listed: Map<string, string[]>;
  /** The types that each type mentions. */
  readonly mentions: Map<string, string[]>;
  readonly outwardTypes: Set<string>;
  readonly kept: Set<string>;
}

const MEMBERS = ['TsPropertySignature', 'TsMethodSignature', 'TsGetterSignature'];

function namesIn(node: unknown): string[] {
  return [...walk(node)].flatMap(({ type, value }) => (type === 'Identifier' ? (value as string) : []));
}

function typesIn(node: unknown): string[] {
  const nodes = [...walk(node)];
  const parameters = nodes.flatMap(({ type, name }) => (type === 'TsTypeParameter' ? namesIn(name) : []));
  return nodes
    .filter(({ type }) => type === 'TsTypeReference' || type === 'TsExpressionWithTypeArguments')
    .flatMap(({ typeName, expression }) => namesIn(typeName ?? expression))
    .filter((name) => !parameters.includes(name));
}

function surveyFile(survey: Survey, path: string, text: string, listedHere: readonly string[]): void {
  const internalMembers = new Set<SyntaxNode>();
  for (const node of walk(parseSync(text, { syntax: 'typescript' }))) {
    if (node.type === 'TsInterfaceDeclaration' || node.type === 'TsTypeAliasDeclaration') {
      const name: string = node.id.value;
      survey.mentions.set(name, [...(survey.mentions.get(name) ?? []), ...typesIn(node)]);
      if (name === 'Registry' || /\/(types|index)\.ts$/.test(path)) survey.outwardTypes.add(name);
      if (!node.body || !listedHere.includes(name)) continue;
      const required = (node.body.body as SyntaxNode[]).filter((member) => member.key && !member.optional);
      for (const member of required) internalMembers.add(member);
      survey.listed.set(name, [...(survey.listed.get(name) ?? []), ...required.map(({ key }) => key.value)]);
    } else if (MEMBERS.includes(node.type)) {
      if (!internalMembers.has(node)) survey.kept.add(node.key.value);
    } else if (node.type === 'StringLiteral' || node.type === 'TemplateElement') {
      for (const word of wordsOfList(node.value ?? node.raw)) survey.kept.add(word);
    } else if (
      node.type === 'ExportSpecifier' ||
      (node.type === 'CallExpression' && node.callee.value === 'sharedState')
    ) {
      for (const name of namesIn(node)) {
        survey.kept.add(name);
        survey.outwardTypes.add(name);
      }
    } else if (node.type === 'KeyValueProperty' && ['members', 'helpers'].includes(node.key.value)) {
      // The installer makes the keys of these public.
      for (const name of namesIn(node.value)) survey.kept.add(name);
    }
  }
}

/** A string may be one name, or a list of names that is split. A message has capitals or punctuation as well. */
function wordsOfList(text: string): string[] {
  return /^[a-z]\w*([ ,]\w+)*$/.test(text) ? text.split(/[ ,]/) : [];
}

export function findInternalNames(
  sources: Sources,
  types: Readonly<Record<string, readonly string[]>>,
  builtIns: Iterable<string>,
): string[] {
  const survey: Survey = { listed: new Map(), mentions: new Map(), outwardTypes: new Set(), kept: new Set(builtIns) };
  for (const [path, text] of sources) surveyFile(survey, path, text, types[path.split('/')[1]] ?? []);
  // A Set's iterator also visits what is added on the way.
  for (const type of survey.outwardTypes) {
    for (const mentioned of survey.mentions.get(type) ?? []) survey.outwardTypes.add(mentioned);
    for (const member of survey.listed.get(type) ?? []) survey.kept.add(member);
  }
  return [...new Set([...survey.listed.values()].flat())].filter((name) => !survey.kept.has(name)).sort();
}

function readSources(): Sources {
  const packages = readdirSync(inRoot('packages')).filter((name) => name !== 'cli');
  const folders = ['data/embedded', ...packages.map((name) => `packages/${name}/src`)];
  const paths = folders
    .filter((folder) => existsSync(inRoot(folder)))
    .flatMap((folder) =>
      readdirSync(inRoot(folder), { recursive: true, encoding: 'utf8' }).map(
        (name) => `${folder}/${name.replaceAll('\\', '/')}`,
      ),
    )
    .filter((path) => path.endsWith('.ts'));
  return new Map(paths.map((path) => [path, readFileSync(inRoot(path), 'utf8')]));
}

/** The members of ECMAScript's and ECMA-402's objects and options, as TypeScript declares them. */
export function readBuiltInNames(): string[] {
  const folder = inRoot(`node_modules/@typescript/typescript-${process.platform}-${process.arch}/lib`);
  const libraries = readdirSync(folder).filter((name) => name.startsWith('lib.es'));
  const text = libraries.map((name) => readFileSync(`${folder}/${name}`, 'utf8')).join('\n');
  return [...text.matchAll(/^ +(?:readonly |get |function )?(\w+)\??[:(<]/gm)].map(([, name]) => name);
}

let found: string[] | undefined;

export function internalNames(): string[] {
  const types = JSON.parse(readFileSync(inRoot('scripts/build/internal-types.json'), 'utf8'));
  return (found ??= findInternalNames(readSources(), types, readBuiltInNames()));
}
