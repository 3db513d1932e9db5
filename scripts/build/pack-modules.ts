/** The modules that bring many slices as packs: `intl402/all-data`, `…/locale-data/all` and `…/locale-data/en-all`. */
import { posix } from 'node:path';
import { printAddition, printPack, printPackOfAllLocales } from '../../packages/cli/src/packing/packs.ts';
import { listSlices, type SliceReader } from '../../packages/cli/src/slices.ts';
import { OPT_IN_KINDS, sliceName, type Slice } from '../../packages/core/src/data/slice.ts';
import { subtagsOf } from '../lib/locales.ts';
import { inRoot } from '../lib/paths.ts';
import type { Files } from './steps.ts';

const DATA = inRoot('data');

const UNPACKER = { addPack: 'packs.addPack', readCompressed: 'packs.readCompressed' };

/** PluralRules is often all that an app takes, so its pack is made for the least bytes. */
const PLURAL_RULES = 'plural-rules';

/** An expression for the module at `path`, which like `target` is a path from the project's root. */
export function printRequire(path: string, target: string): string {
  const relative = posix.relative(posix.dirname(path), target);
  return `require("${relative.startsWith('.') ? '' : './'}${relative}")`;
}

function printRequires(path: string, modules: readonly string[]): string {
  return modules.map((name) => `${printRequire(path, `dist/data/${name}.js`)};\n`).join('');
}

/** Opt-in slices are few, so each is a pack that refers to its file. */
function printOptInPacks(path: string, slices: readonly Slice[]): string {
  const additions = slices
    .filter(({ kind }) => OPT_IN_KINDS.includes(kind))
    .map((slice) => {
      const file = printRequire(path, `data/${sliceName(slice.kind, slice.id)}.json`);
      return printAddition(UNPACKER.addPack, [[slice]], `function(){return ${file}.data}`);
    });
  return additions.join('');
}

function printModule(path: string, modules: readonly string[], packs: string): string {
  if (!packs) return printRequires(path, modules);
  const head = `var packs = ${printRequire(path, 'dist/cjs/unpacker.js')};\n`;
  return `${printRequires(path, modules)}${head}${packs}packs.showPacksToFirstRelease();\n`;
}

/** The module of a language's locales, or of all. The former have folders of their own for publint: see data-modules.ts. */
function moduleOf(kind: string, language: string | undefined): string {
  return language ? `languages/${kind}/${language}` : `${kind}/all`;
}

/** Adds the module with the locales `ids`. If they are those of a `language`, that is imported as it is by itself. */
function addPackModule(files: Files, reader: SliceReader, kind: string, ids: string[], language?: string): void {
  const path = `dist/data/${moduleOf(kind, language)}.js`;
  const imported = new Set(reader.withNeeds(language ? [sliceName(kind, language)] : []));
  const rest = reader.withNeeds(ids.map((id) => sliceName(kind, id))).filter((slice) => !imported.has(slice));
  const own = rest.filter((slice) => slice.kind === kind);
  const others = new Set(
    rest.map((slice) => slice.kind).filter((other) => other !== kind && !OPT_IN_KINDS.includes(other)),
  );
  const modules = [
    ...(language ? [`${kind}/${language}`] : []),
    ...[...others].map((other) => moduleOf(other, language)),
  ];
  files.set(
    path,
    printModule(path, modules, printOptInPacks(path, rest) + (own.length > 0 ? printPack(UNPACKER, own) : '')),
  );
}

/** As ESM too, so that an app built from imports has the registry and the index of locales once. */
function addPluralRules(files: Files, reader: SliceReader, ids: string[]): void {
  const pack = printPackOfAllLocales('addAllLocales', reader.withNeeds(ids.map((id) => sliceName(PLURAL_RULES, id))));
  const path = `dist/data/${PLURAL_RULES}/all`;
  files.set(`${path}.js`, `${printRequire(path, 'dist/cjs/all-locales.js')}.${pack}`);
  files.set(`${path}.mjs`, `import { addAllLocales } from "../../esm/all-locales.js";\n${pack}`);
}

function addAllData(files: Files, reader: SliceReader): void {
  const path = 'dist/data/all-data.js';
  const names = ['calendars', 'collations'].flatMap((kind) => listSlices(DATA, kind).map((id) => sliceName(kind, id)));
  const optIns = reader.withNeeds([...names, sliceName('time-zones', 'all')]);
  files.set(path, printModule(path, ['locale-all'], printOptInPacks(path, optIns)));
}

/** `services` are the kinds that have slices for locales. */
export function addPackModules(files: Files, reader: SliceReader, services: readonly string[]): void {
  const ids = listSlices(DATA, PLURAL_RULES);
  const languages = new Set(ids.map((id) => subtagsOf(id).language));
  for (const kind of services) {
    if (kind === PLURAL_RULES) addPluralRules(files, reader, ids);
    else addPackModule(files, reader, kind, ids);
  }
  for (const language of languages) {
    const ofLanguage = ids.filter((id) => id.split('-')[0] === language);
    for (const kind of services) addPackModule(files, reader, kind, ofLanguage, language);
  }
  for (const language of [undefined, ...languages]) {
    const path = `dist/data/locale-${language ? `${language}-all` : 'all'}.js`;
    files.set(
      path,
      printRequires(
        path,
        services.map((kind) => moduleOf(kind, language)),
      ),
    );
  }
  addAllData(files, reader);
}
