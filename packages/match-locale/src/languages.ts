/** What CLDR says of a language, decoded on first use. scripts/slicers/language-matching.ts describes the tables. */
import { languages, regionRules, regionSets, scriptRules } from '../../../data/embedded/language-matching.ts';
import { createCodeLookup } from '../../core/src/data/code-tables.ts';
import { findInTable } from '../../core/src/data/tables.ts';
import { append, map, split } from '../../core/src/es5/lists.ts';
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

/** A region that `listed` has is a member if it says so. Any other is if `hasRest`. */
export interface RegionSet {
  readonly listed: Dictionary<boolean>;
  readonly hasRest: boolean;
}

export interface RegionRule {
  /** "" for any. */
  readonly script: string;
  readonly desired: RegionSet;
  readonly supported: RegionSet;
  readonly distance: number;
}

/** All subtags are in lower case. */
export interface Language {
  readonly code: string;
  readonly likelyScript: string;
  /** "" if the table lacks the language. */
  readonly likelyRegion: string;
  /** The likely script by region, and the likely region by script, where they are others than those. */
  readonly counterparts: Dictionary<string>;
  /** The languages that can serve its speakers, itself first. */
  readonly neighbors: readonly Neighbor[];
  readonly scriptRules: readonly ScriptRule[];
  readonly regionRules: readonly RegionRule[];
}

const findEntry = createCodeLookup(languages);
const decoded = createDictionary<Language>();

function decodeScriptRule(rule: string): ScriptRule {
  const [desired, supportedLanguage, supported, distance] = rule.split(' ');
  return { desired, supportedLanguage, supported, distance: +distance };
}

/** A region such as 001, which is partly in a set, is neither in it nor in its negation. */
function decodeRegionSet(pattern: string): RegionSet {
  const isNegated = pattern.charAt(0) === '!';
  const sides = (findInTable(regionSets, isNegated ? pattern.slice(1) : pattern) || `${pattern}/`).split('/');
  const listed = createDictionary<boolean>();
  for (const region of sides[0].split(' ')) listed[region] = !isNegated;
  for (const region of sides[1].split(' ')) listed[region] = false;
  return { listed, hasRest: isNegated || pattern === '*' };
}

function decodeRegionRule(rule: string): RegionRule {
  const [script, desired, supported, distance] = rule.split(' ');
  return { script, desired: decodeRegionSet(desired), supported: decodeRegionSet(supported), distance: +distance };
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
    counterparts,
    neighbors,
    scriptRules: map(split(findInTable(scriptRules, code) || '', ','), decodeScriptRule),
    regionRules: map(split(findInTable(regionRules, code) || '', ','), decodeRegionRule),
  };
}

/** Undefined unless the table has the code, which is then canonical. */
export function findLanguage(code: string): Language | undefined {
  const known = decoded[code];
  if (known) return known;
  const entry = code.length <= 3 && findEntry(code);
  return entry ? (decoded[code] = decodeLanguage(code, entry)) : undefined;
}
