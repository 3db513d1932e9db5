/** The tables of packages/core/src/locales/canonicalize.ts. Aliases that no well-formed tag can hold are left out. */
import { readdirSync } from 'node:fs';
import { isRegionSubtag, isUnicodeType, parseLanguageTag } from '../../packages/core/src/locales/language-tag.ts';
import { encodeCodeTable } from '../lib/code-tables.ts';
import { LIKELY_SUBTAGS, subtagsOf } from '../lib/locales.ts';
import type { SlicerOutput } from '../lib/slicer.ts';
import { entriesOf, readJson, readSupplemental, sourcePath, type Json } from '../lib/sources.ts';
import { encodeTable, type Table } from '../lib/tables.ts';
import { encodeKeywordNames } from './aliases/keyword-names.ts';

type Rule = [source: string, replacement: string];

function readRules(name: string): Rule[] {
  return entriesOf(readSupplemental('aliases').metadata.alias[name]).map(([key, alias]) => [key, alias._replacement]);
}

function languageTables(): Record<'languages' | 'signLanguages' | 'compoundVariants' | 'variants', Table> {
  const tables = {
    languages: {} as Table,
    signLanguages: {} as Table,
    compoundVariants: {} as Table,
    variants: {} as Table,
  };
  const variantRules = readRules('variantAlias').map(([source, target]): Rule => [`und-${source}`, `und-${target}`]);
  for (const [source, replacement] of [...readRules('languageAlias'), ...variantRules]) {
    const id = parseLanguageTag(source)?.id;
    if (!id) continue;
    const [variant] = id.variants;
    if (id.language === 'sgn' && id.region) {
      tables.signLanguages[id.region] = replacement;
    } else if (variant === undefined) {
      const keepsInitial = replacement.length === 2 && replacement[0] === source[0];
      tables.languages[source] = keepsInitial ? replacement[1] : replacement;
    } else {
      const table = source === `und-${variant}` ? tables.variants : tables.compoundVariants;
      table[variant] = [table[variant], `${source}>${replacement}`].filter(Boolean).join(',');
    }
  }
  return tables;
}

/** The part of the likely subtags that decides between the successors of a region that has split. */
function likelySuccessors(regions: Table): Table {
  const contested = new Set(Object.values(regions).flatMap((successors) => successors!.split(' ').slice(1)));
  const isContested = (key: string): boolean => contested.has(subtagsOf(LIKELY_SUBTAGS[key] ?? key).region!);
  const table: Table = {};
  for (const [key, likely] of Object.entries(LIKELY_SUBTAGS)) {
    const { language, region } = subtagsOf(key);
    if (!region && (isContested(key) || isContested(language)))
      table[key.replace('-', '0')] = subtagsOf(likely!).region;
  }
  return table;
}

function addValueAliases(table: Table, key: string, types: Json): void {
  for (const [type, definition] of entriesOf(types)) {
    if (type.startsWith('_')) continue;
    const canonical: string = definition._preferred ?? type;
    const aliases: string[] = definition._alias?.toLowerCase().split(' ') ?? [];
    for (const alias of [type, ...aliases.filter((name) => !(name in types))]) {
      if (alias !== canonical && isUnicodeType(alias)) table[`${key}-${alias}`] = canonical;
    }
  }
}

function valueAliases(): Table {
  const table: Table = {};
  for (const file of readdirSync(sourcePath('cldr-bcp47/bcp47')).sort()) {
    for (const [, keys] of entriesOf(readJson(`cldr-bcp47/bcp47/${file}`).keyword)) {
      for (const [key, types] of entriesOf(keys)) addValueAliases(table, key, types);
    }
  }
  return table;
}

/** A subdivision that became a region is written as the whole of that region. One that stays in its region has "-" for it. */
function subdivisionAliases(): Record<string, string> {
  const rules = readRules('subdivisionAlias').map(([source, replacements]): Rule => {
    const [first] = replacements.toLowerCase().split(' ');
    return [source, first.length === 2 ? `${first}zzzz` : first.replace(new RegExp(`^${source.slice(0, 2)}`), '-')];
  });
  return Object.fromEntries(rules);
}

/** The case of a language tag follows from its shape. Capitals are rare in code, so they cost more to gzip. */
function lowercase(table: Table): Record<string, string> {
  return Object.fromEntries(Object.entries(table).map(([key, value]) => [key.toLowerCase(), value!.toLowerCase()]));
}

function listRules(byVariant: Table): string {
  return Object.keys(byVariant)
    .sort()
    .map((variant) => byVariant[variant])
    .join(',');
}

export function slice(): SlicerOutput {
  const regions = Object.fromEntries(readRules('territoryAlias').filter(([source]) => isRegionSubtag(source)));
  const { languages, signLanguages, compoundVariants, variants } = languageTables();
  const aliases = {
    languages: encodeCodeTable(lowercase(languages)),
    signLanguages: encodeCodeTable(lowercase(signLanguages)),
    regions: encodeCodeTable(lowercase(regions)),
    subdivisions: encodeCodeTable(subdivisionAliases()),
    compoundVariants: listRules(compoundVariants),
    variants: listRules(variants),
    scripts: encodeTable(Object.fromEntries(readRules('scriptAlias'))),
    likelySuccessors: encodeCodeTable(lowercase(likelySuccessors(regions))),
    values: encodeTable(valueAliases()),
  };
  return { embedded: { 'keyword-names': { legacyNames: encodeKeywordNames() }, aliases } };
}
