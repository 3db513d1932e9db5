/** Replacing aliases: https://unicode.org/reports/tr35/#LocaleId_Canonicalization */
import * as aliases from '../../../../data/embedded/aliases.ts';
import { createCodeLookup } from '../data/code-tables.ts';
import { findInTable } from '../data/tables.ts';
import { asciiLowercase, asciiUppercase } from '../es5/ascii.ts';
import { createCache } from '../es5/cache.ts';
import { append, contains } from '../es5/lists.ts';
import type { Dictionary } from '../es5/records.ts';
import { formatLanguageTag, requireLanguageTag, type LanguageId, type LanguageTag } from './language-tag.ts';

const findLanguageAlias = createCodeLookup(aliases.languages);
const findSignLanguage = createCodeLookup(aliases.signLanguages);
const findRegionAlias = createCodeLookup(aliases.regions);
const findLikelySuccessor = createCodeLookup(aliases.likelySuccessors);
const findSubdivisionAlias = createCodeLookup(aliases.subdivisions);

/** Applies the rule `source` -> `replacement` if it matches. Both are language ids; "und" is any language. */
function applyRule(id: LanguageId, source: string, replacement: string | undefined): boolean {
  if (replacement === undefined) return false;
  const from = requireLanguageTag(source).id;
  const to = requireLanguageTag(replacement).id;
  if (from.language !== 'und' && from.language !== id.language) return false;
  const variants: string[] = [];
  for (const variant of id.variants) {
    if (!contains(from.variants, variant)) append(variants, variant);
  }
  if (id.variants.length - variants.length < from.variants.length) return false;
  for (const variant of to.variants) {
    if (!contains(variants, variant)) append(variants, variant);
  }
  id.variants = variants;
  if (from.language !== 'und') id.language = to.language;
  id.script ||= to.script;
  if (from.region || !id.region) id.region = to.region;
  return true;
}

/** Sign languages have the only rules that name a language with a region. */
function replaceSignLanguage(id: LanguageId): boolean {
  return id.language === 'sgn' && applyRule(id, `sgn-${id.region}`, findSignLanguage(asciiLowercase(id.region)));
}

/** A replacement of one letter keeps the first letter of the language: "deu" has "e". */
function replaceLanguage(id: LanguageId): boolean {
  const replacement = findLanguageAlias(id.language);
  return applyRule(id, id.language, replacement?.length === 1 ? id.language.charAt(0) + replacement : replacement);
}

/** `rules` lists "source>replacement" pairs, in the order of the first variant of each source. */
function applyVariantRule(id: LanguageId, rules: string): boolean {
  if (id.variants.length === 0) return false;
  for (const rule of rules.split(',')) {
    const [source, replacement] = rule.split('>');
    // Parsing each rule would cost far more than the tag itself.
    const lastVariant = source.slice(source.lastIndexOf('-') + 1);
    if (contains(id.variants, lastVariant) && applyRule(id, source, replacement)) return true;
  }
  return false;
}

function replaceScript(id: LanguageId): boolean {
  const script = findInTable(aliases.scripts, id.script);
  if (script) id.script = script;
  return !!script;
}

/** A region that has split becomes the successor where the language is most likely spoken, or the first. */
function replaceRegion(id: LanguageId): boolean {
  const successors = id.region && findRegionAlias(asciiLowercase(id.region))?.split(' ');
  if (!successors) return false;
  // A code has no hyphen, and a language no digit.
  const likely = findLikelySuccessor(`${id.language}0${asciiLowercase(id.script)}`) || findLikelySuccessor(id.language);
  id.region = asciiUppercase(contains(successors, likely) ? likely : successors[0]);
  return true;
}

/** Rules that name more subtags go first; among the rest, the order is language, script, region, variant. */
function replaceAliases(id: LanguageId): void {
  while (
    replaceSignLanguage(id) ||
    applyVariantRule(id, aliases.compoundVariants) ||
    replaceLanguage(id) ||
    replaceScript(id) ||
    replaceRegion(id) ||
    applyVariantRule(id, aliases.variants)
  );
}

/** https://tc39.es/ecma402/#sec-canonicalizeuvalue, for a well-formed value. "true" becomes "". */
export function canonicalizeUValue(key: string, value: string): string {
  const canonical = replaceValue(key, asciiLowercase(value));
  return canonical === 'true' ? '' : canonical;
}

function replaceValue(key: string, value: string): string {
  if (key !== 'rg' && key !== 'sd') return findInTable(aliases.values, `${key}-${value}`) || value;
  const replacement = findSubdivisionAlias(value) || value;
  // A "-" stands for the region that the subdivision had: "cn11" has "-bj".
  return replacement[0] === '-' ? value.slice(0, 2) + replacement.slice(1) : replacement;
}

function replaceValues(fields: Dictionary<string>, replace: (key: string, value: string) => string): void {
  for (const key of Object.keys(fields)) fields[key] = replace(key, fields[key]!);
}

/** https://tc39.es/ecma402/#sec-canonicalizeunicodelocaleid, in place. */
export function canonicalizeUnicodeLocaleId(tag: LanguageTag): LanguageTag {
  replaceAliases(tag.id);
  if (tag.transformLanguage) replaceAliases(tag.transformLanguage);
  replaceValues(tag.keywords, canonicalizeUValue);
  replaceValues(tag.transformFields, replaceValue);
  return tag;
}

const canonicalTags = createCache<string>(256);

/** The canonical form of `text`. Throws a RangeError if it is not a well-formed tag. */
export function canonicalizeTag(text: string): string {
  return (
    canonicalTags.get(text) ||
    canonicalTags.set(text, formatLanguageTag(canonicalizeUnicodeLocaleId(requireLanguageTag(text))))
  );
}
