/** `intl402 bundle`: one ES5 script with the chosen code and data. */
import type { TrimmedSlice } from '../../core/src/data/available.ts';
import { sliceName, type Slice } from '../../core/src/data/slice.ts';
import type { Flags } from './arguments.ts';
import type { DefinitionFile } from './defining/definition-file.ts';
import { DEFINE_LOCALE, LOADERS, type FeatureContents } from './features.ts';
import type { Installation } from './installation.ts';
import { toAsciiLiteral } from './literals.ts';
import { writeAtomically } from './output.ts';
import { printPack } from './packing/packs.ts';
import { findStatements, printStatements, type Program } from './program.ts';
import { select } from './selection.ts';
import { dataParts, formatSizes, type Part } from './sizes.ts';

/** The program's exports that a script with packs needs. */
const UNPACKER = ['addPack', 'readCompressed', 'showPacksToFirstRelease'];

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

function loadersOf(features: readonly FeatureContents[]): string[] {
  return [...new Set(features.flatMap(({ optInKinds }) => optInKinds.map((kind) => LOADERS[kind])))];
}

function exportsOf(features: readonly FeatureContents[], installer: string): string[] {
  return ['start', installer, ...features.map(({ folder }) => folder), ...loadersOf(features)];
}

/** The core, then what each feature adds to those before it. */
function codeParts(program: Program, features: readonly FeatureContents[], installer: string): Part[] {
  let counted = new Set<number>();
  return ['core', ...features.map(({ name }) => name)].map((name, count) => {
    const reached = findStatements(program, exportsOf(features.slice(0, count), installer));
    const added = new Set([...reached].filter((index) => !counted.has(index)));
    counted = reached;
    return { label: `code: ${name}`, text: printStatements(program, added) };
  });
}

/** A part for each kind, which packs the slices of `grouped`. */
function packParts(program: Program, slices: readonly Slice[], grouped: ReadonlySet<Slice>): Part[] {
  const unpacker = {
    addPack: program.exports.addPack.variable,
    readCompressed: program.exports.readCompressed.variable,
  };
  return [...new Set([...grouped].map(({ kind }) => kind))].map((kind) => {
    const ofKind = slices.filter((slice) => slice.kind === kind);
    const packed = ofKind.filter((slice) => grouped.has(slice));
    return { label: `packed: ${kind}`, text: printPack(unpacker, packed, ofKind) };
  });
}

function printDefinitions(program: Program, { entries }: DefinitionFile): string {
  const call = program.exports.defineLocale.variable;
  return entries
    .map(([tag, definition]) => `;\n${call}(${toAsciiLiteral(tag)},${toAsciiLiteral(definition)})`)
    .join('');
}

function printScript(
  program: Program,
  features: readonly FeatureContents[],
  data: string[],
  packs: string,
  installer: string,
  definitions: string,
): string {
  const variableOf = (name: string): string => program.exports[name].variable;
  const code = printStatements(
    program,
    findStatements(program, [...exportsOf(features, installer), ...(packs ? UNPACKER : [])]),
  );
  const additions = packs && `${packs}${variableOf('showPacksToFirstRelease')}();`;
  const featureList = features.map(({ folder }) => variableOf(folder)).join();
  const loaders = loadersOf(features).map((name) => `${name}:${variableOf(name)}`);
  const start = `${variableOf('start')}([${featureList}],{${loaders.join()}},[\n${data.join(',\n')}],${variableOf(installer)})`;
  return `(function(global){"use strict";${code}\n${additions}${start}${definitions}})(typeof global=="object"?global:this);\n`;
}

/** Writes the script, and returns the report of its sizes. */
export function bundle(installation: Installation, flags: Flags): string {
  const { out, force } = flags;
  const program = JSON.parse(installation.readText('dist/script-program.json')) as Program;
  const selection = select(installation.dataFolder, flags);
  const { slices, grouped, notes } = selection;
  const definitions = printDefinitions(program, selection.definitions);
  const features = [...new Set([...selection.features, ...(definitions ? [DEFINE_LOCALE] : [])])];
  const included = new Set(slices.map(({ kind, id }) => sliceName(kind, id)));
  const registered = slices.filter((slice) => !grouped.has(slice));
  const data = registered.map((slice) => toAsciiLiteral(withoutUnusedSections(slice, included)));
  const packs = packParts(program, slices, grouped);
  const credit = `/*! intl402 ${installation.version}, MIT. Data (c) Unicode, Inc. and others: see its NOTICE.md */\n`;
  const installer = force ? 'installForced' : 'install';
  const script =
    credit + printScript(program, features, data, packs.map(({ text }) => text).join(''), installer, definitions);
  writeAtomically(out, script);
  const parts = [...codeParts(program, features, installer), ...dataParts(registered, data), ...packs];
  if (definitions) parts.push({ label: 'definitions', text: definitions });
  return [formatSizes([...parts, { label: 'total', text: script }]), ...notes, `Wrote ${out}`].join('\n');
}
