/** Which collations CLDR has, and which locales inherit them. Types go by their BCP 47 names. */
import { existsSync } from 'node:fs';
import { XMLParser } from 'fast-xml-parser';
import { LOCALES, parentOf, truncate } from '../../lib/locales.ts';
import { entriesOf, readJson, readSupplemental, readText, sourcePath, type Json } from '../../lib/sources.ts';
import { parseRules, type Rule } from './rules.ts';

interface CollationFile {
  readonly defaultType: string | undefined;
  /** The source of the rules, by type. */
  readonly rules: Map<string, string>;
}

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '_',
  parseTagValue: false,
  isArray: (name) => name === 'collation',
});

const BCP47_TYPES = entriesOf(readJson('cldr-bcp47/bcp47/collation.json').keyword.u.co).filter(
  ([type]) => !type.startsWith('_'),
);
const COLLATION_PARENTS: Record<string, string | undefined> =
  readSupplemental('parentLocales').parentLocales.collations;

const files = new Map<string, CollationFile>();

function parseFile(locale: string): CollationFile {
  const path = `cldr/3rdparty/cldr/common/collation/${locale === 'und' ? 'root' : locale.replaceAll('-', '_')}.xml`;
  const collations: Json = existsSync(sourcePath(path)) ? parser.parse(readText(path)).ldml.collations : undefined;
  const rules = new Map<string, string>();
  for (const { _type, _alt, _draft, cr = '' } of collations?.collation ?? []) {
    // As in ICU, the short forms of the Chinese tailorings, which come second, replace the long ones.
    if ((_alt && _alt !== 'short') || ['provisional', 'unconfirmed'].includes(_draft)) continue;
    rules.set(BCP47_TYPES.find(([, { _alias }]) => _alias === _type)?.[0] ?? _type, cr);
  }
  return { defaultType: collations?.defaultCollation, rules };
}

function fileOf(locale: string): CollationFile {
  if (!files.has(locale)) files.set(locale, parseFile(locale));
  return files.get(locale)!;
}

/** Unlike other data, collations are inherited across scripts: zh-Hant has the types of zh. */
function ancestry(locale: string): string[] {
  if (locale === 'und') return [locale];
  return [
    locale,
    ...ancestry(COLLATION_PARENTS[locale] ?? (locale.includes('-') ? truncate(locale) : parentOf(locale))),
  ];
}

/** The locale whose file has the rules that `locale` uses for `type`. */
export function findSource(locale: string, type: string): string | undefined {
  return ancestry(locale).find((ancestor) => fileOf(ancestor).rules.has(type));
}

export function defaultTypeOf(locale: string): string {
  return ancestry(locale)
    .map((ancestor) => fileOf(ancestor).defaultType)
    .find((type) => type !== undefined)!;
}

/** The locales whose files have rules for `type`. */
export function sourcesOf(type: string): string[] {
  return [...new Set(LOCALES.flatMap((locale) => findSource(locale, type) ?? []))].sort();
}

/** The types that the option `collation` can name, sorted. */
export function listOptInTypes(): string[] {
  const types = BCP47_TYPES.map(([type]) => type).filter((type) => type !== 'standard' && type !== 'search');
  return types.filter((type) => sourcesOf(type).length > 0).sort();
}

/** The rules that `locale` uses for `type`, with imported ones in place. */
export function readRules(locale: string, type: string): Rule[] {
  return parseRules(fileOf(findSource(locale, type)!).rules.get(type)!).flatMap((rule) => {
    if (rule.kind !== 'setting' || rule.name !== 'import') return rule;
    const [importedLocale, importedType = 'standard'] = rule.value.split('-u-co-');
    return readRules(importedLocale, importedType);
  });
}

/** Every text that those rules name, each after its prefix. The tests sort them. */
export function readRuleTexts(locale: string, type: string): string[] {
  const texts = readRules(locale, type).map((rule) => {
    if (rule.kind === 'setting') return '';
    return rule.kind === 'relation' ? rule.prefix + rule.text : rule.text;
  });
  return [...new Set(texts)].filter((text) => text !== '');
}
