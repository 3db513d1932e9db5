/** `intl402 bundle`: one ES5 script with the chosen code and data. */
import type { TrimmedSlice } from '../../core/src/data/registry.ts';
import { sliceName, type Slice } from '../../core/src/data/slice.ts';
import type { Flags } from './arguments.ts';
import { LOADERS, type FeatureContents } from './features.ts';
import type { Installation } from './installation.ts';
import { writeAtomically } from './output.ts';
import { findStatements, printStatements, type Program } from './program.ts';
import { select } from './selection.ts';
import { dataParts, formatSizes, type Part } from './sizes.ts';

/** A section named `name@kind/id` is of use only together with that slice. */
function withoutUnusedSections(slice: Slice, included: ReadonlySet<string>): Slice | TrimmedSlice {
  const omits = new Set<string>();
  const sections = Object.entries(slice.data).filter(([section]) => {
    const partner = section.split('@').at(1);
    if (partner !== undefined && !included.has(partner)) omits.add(partner);
    return partner === undefined || included.has(partner);
  });
  return omits.size === 0 ? slice : { ...slice, data: Object.fromEntries(sections), omits: [...omits] };
}

/** "<" is escaped too where it could end a script element that holds the text. */
function toAsciiLiteral(value: unknown): string {
  return JSON.stringify(value).replace(/[\u007f-\uffff]|<(?=\/script|!--)/gi, (unit) => {
    const hex = unit.charCodeAt(0).toString(16);
    return hex.length === 2 ? `\\x${hex}` : `\\u${hex.padStart(4, '0')}`;
  });
}

function loadersOf(features: readonly FeatureContents[]): string[] {
  return [...new Set(features.flatMap(({ optInKinds }) => optInKinds.map((kind) => LOADERS[kind])))];
}

function exportsOf(features: readonly FeatureContents[]): string[] {
  return ['start', ...features.map(({ folder }) => folder), ...loadersOf(features)];
}

/** The core, then what each feature adds to those before it. */
function codeParts(program: Program, features: readonly FeatureContents[]): Part[] {
  let counted = new Set<number>();
  return ['core', ...features.map(({ name }) => name)].map((name, count) => {
    const reached = findStatements(program, exportsOf(features.slice(0, count)));
    const added = new Set([...reached].filter((index) => !counted.has(index)));
    counted = reached;
    return { label: `code: ${name}`, text: printStatements(program, added) };
  });
}

function printScript(program: Program, features: readonly FeatureContents[], data: string[], force: boolean): string {
  const variableOf = (name: string): string => program.exports[name].variable;
  const code = printStatements(program, findStatements(program, exportsOf(features)));
  const featureList = features.map(({ folder }) => variableOf(folder)).join();
  const loaders = loadersOf(features).map((name) => `${name}:${variableOf(name)}`);
  const start = `${variableOf('start')}([${featureList}],{${loaders.join()}},[\n${data.join(',\n')}],${force})`;
  return `(function(global){"use strict";${code}\n${start}})(typeof global=="object"?global:this);\n`;
}

/** Writes the script, and returns the report of its sizes. */
export function bundle(installation: Installation, { lists, out, force }: Flags): string {
  const program = JSON.parse(installation.readText('dist/script-program.json')) as Program;
  const { features, slices } = select(installation.dataFolder, lists);
  const included = new Set(slices.map(({ kind, id }) => sliceName(kind, id)));
  const data = slices.map((slice) => toAsciiLiteral(withoutUnusedSections(slice, included)));
  const credit = `/*! intl402 ${installation.version}, MIT. Data (c) Unicode, Inc. and others: see its NOTICE.md */\n`;
  const script = credit + printScript(program, features, data, force);
  writeAtomically(out, script);
  const parts = [...codeParts(program, features), ...dataParts(slices, data)];
  return `${formatSizes([...parts, { label: 'total', text: script }])}\nWrote ${out}`;
}
