/** What CLDR says of a language, decoded on first use. scripts/slicers/language-matching.ts describes the tables. */
import { languages, regionRules, regionSets, scriptRules } from '../../../data/embedded/language-matching.ts';
import { createCodeLookup } from '../../core/src/data/code-tables.ts';
import { findInTable } from '../../core/src/data/tables.ts';
import { append, contains, map, split } from '../../core/src/es5/lists.ts';
import { createDictionary, type Dictionary } from '../../core/src/es5/records.ts';

export interface Neighbor {
  readonly code: string;
  readonly distance: number;
}

export interface ScriptRule {
  readonly desired: string;
  readonly supportedLanguage: string;
  readonly supported: string;
  readonly distance: number;
}

export interface RegionRule {
  /** "" for any. */
  readonly script: string;
  /** Each is a region, the name of a set, that name after "!", or "*". */
  readonly desired: string;
  readonly supported: string;
  readonly distance: number;
}

/** A bit for each of a language's rules that a region fits, on either side. */
export interface RegionFit {
  readonly desired: number;
  readonly supported: number;
}

/** All subtags are in lower case. */
export interface Language {
  readonly code: string;
  readonly likelyScript: string;
  /** "" if the table lacks the language. */
  readonly likelyRegion: string;
  /** The likely script by region, and the likely region by script, where they are others than those. */
  readonly counterparts: Dictionary<string> | undefined;
  /** The languages that can serve its speakers, itself first. */
  readonly neighbors: readonly Neighbor[];
  readonly scriptRules: readonly ScriptRule[];
  readonly regionRules: readonly RegionRule[];
  /** By region, as far as they have been needed. Undefined without rules. */
  readonly fits: Dictionary<RegionFit> | undefined;
}

const findEntry = createCodeLookup(languages);
const decoded = createDictionary<Language>();

function decodeScriptRule(rule: string): ScriptRule {
  const [desired, supportedLanguage, supported, distance] = rule.split(' ');
  return { desired, supportedLanguage, supported, distance: +distance };
}

function decodeRegionRule(rule: string): RegionRule {
  const [script, desired, supported, distance] = rule.split(' ');
  return { script, desired, supported, distance: +distance };
}

export function decodeLanguage(code: string, entry = ''): Language {
  const [likely, pairs, rules] = `${entry},,`.split(',');
  const [likelyRegion, likelyScript] = `${likely}.`.split('.');
  const counterparts = createDictionary<string>();
  for (const pair of split(pairs, ' ')) counterparts[pair.split('.')[0]] = pair.split('.')[1];
  const neighbors = [{ code, distance: 0 }];
  for (const rule of split(rules, ' ')) append(neighbors, { code: rule.split('.')[0], distance: +rule.split('.')[1] });
  return {
    code,
    likelyScript: likelyScript || 'latn',
    likelyRegion,
    counterparts: pairs ? counterparts : undefined,
    neighbors,
    scriptRules: map(split(findInTable(scriptRules, code) || '', ','), decodeScriptRule),
    regionRules: map(split(findInTable(regionRules, code) || '', ','), decodeRegionRule),
    fits: findInTable(regionRules, code) ? createDictionary() : undefined,
  };
}

/** Undefined unless the table has the code, which is then canonical. */
export function findLanguage(code: string): Language | undefined {
  const known = decoded[code];
  if (known) return known;
  const entry = code.length <= 3 && findEntry(code);
  return entry ? (decoded[code] = decodeLanguage(code, entry)) : undefined;
}

/** A region such as 001, which is partly in a set, is neither in it nor in its negation. */
function isIn(region: string, pattern: string): boolean {
  const isNegated = pattern.charAt(0) === '!';
  const set = findInTable(regionSets, isNegated ? pattern.slice(1) : pattern);
  if (!set) return pattern === '*' || pattern === region;
  return isNegated
    ? !contains(set.replace('/', ' ').split(' '), region)
    : contains(set.split('/')[0].split(' '), region);
}

export function fitRegion(language: Language, region: string): RegionFit {
  const fit = { desired: 0, supported: 0 };
  for (let index = 0; index < language.regionRules.length; index++) {
    const rule = language.regionRules[index];
    if (isIn(region, rule.desired)) fit.desired |= 1 << index;
    if (isIn(region, rule.supported)) fit.supported |= 1 << index;
  }
  return fit;
}
