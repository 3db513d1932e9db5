/**
 * The tables of packages/match-locale, all in lower case. A rule that holds both ways is listed for each.
 *
 * | Table       | Keys            | Values                                                                              |
 * | ----------- | --------------- | ----------------------------------------------------------------------------------- |
 * | languages   | zh, nn          | "cn.hans,tw.hant hant.tw", "no,,nb.20 no.20": the likely region and script, without |
 * |             |                 | ".latn"; subtags with another counterpart; the languages that serve it, and how far |
 * | scriptRules | hi              | "script language script distance" for each rule, from the desired to the supported  |
 * | regionRules | en              | "script desired supported distance" for each rule. "!" negates a set                |
 * | regionSets  | americas        | The regions wholly in it, "/", and those partly in it                               |
 *
 * The languages are those with a locale, a rule or a code of two letters, a tenth of what Intl.Locale carries.
 */
import { encodeCodeTable } from '../lib/code-tables.ts';
import { LIKELY_SUBTAGS, listIndexedLocales, maximize } from '../lib/locales.ts';
import type { SlicerOutput } from '../lib/slicer.ts';
import { entriesOf, readSupplemental, type Json } from '../lib/sources.ts';
import { encodeTable } from '../lib/tables.ts';

interface Rule {
  readonly desired: readonly string[];
  readonly supported: readonly string[];
  readonly distance: number;
}

const matching = readSupplemental('languageMatching').languageMatching['written-new'];
const aliases = readSupplemental('aliases').metadata.alias.languageAlias;
const containment = readSupplemental('territoryContainment').territoryContainment;

/** The rules that name `count` subtags, and the distance of the last, which matches anything. */
function readRules(count: number): { rules: Rule[]; otherwise: number } {
  const toSubtags = (pattern: string): string[] => pattern.toLowerCase().replace('$', '').split('-');
  const rules = (matching.languageMatch as Json[]).flatMap(({ _desired, _supported, _distance, _oneway }): Rule[] => {
    const rule = { desired: toSubtags(_desired), supported: toSubtags(_supported), distance: Number(_distance) };
    if (rule.desired.length !== count) return [];
    return _oneway || _desired === _supported
      ? [rule]
      : [rule, { ...rule, desired: rule.supported, supported: rule.desired }];
  });
  return { rules: rules.slice(0, -1), otherwise: rules.at(-1)!.distance };
}

const [languages, scripts, regions] = [1, 2, 3].map(readRules);

function joinByKey(entries: readonly (readonly [key: string, item: string])[]): Record<string, string> {
  const table: Record<string, string> = {};
  for (const [key, item] of entries) table[key] = key in table ? `${table[key]},${item}` : item;
  return table;
}

function toRegionEntry({ desired, supported, distance }: Rule): [string, string] {
  const key = desired.slice(0, 2).join('-');
  if (key !== supported.slice(0, 2).join('-')) throw new Error(`A rule for regions now crosses languages: ${key}.`);
  return [desired[0], `${desired[1].replace('*', '')} ${desired[2]} ${supported[2]} ${distance}`];
}

function listCountries(region: string): string[] {
  return containment[region]?._contains.flatMap(listCountries) ?? [region];
}

function encodeRegionSet(expression: string): string {
  if (expression.includes('-')) throw new Error(`The set of regions "${expression}" has a difference, which is new.`);
  const countries = new Set(expression.split('+').flatMap(listCountries));
  const groups = Object.keys(containment).filter((group) => /^\d+$/.test(group));
  const touching = groups.filter((group) => listCountries(group).some((country) => countries.has(country)));
  const whole = touching.filter((group) => listCountries(group).every((country) => countries.has(country)));
  const partial = touching.filter((group) => !whole.includes(group));
  return `${[...countries, ...whole].sort().join(' ')}/${partial.join(' ')}`.toLowerCase();
}

const likelyEntries = entriesOf<string>(LIKELY_SUBTAGS).map((entry) =>
  entry.map((tag) => tag.toLowerCase().split('-')),
);

function encodeLanguage(code: string): string {
  const [, script, region] = LIKELY_SUBTAGS[code]?.toLowerCase().split('-') ?? ['', 'latn', ''];
  const counterparts = likelyEntries
    .filter(([key]) => key[0] === code && key.length === 2)
    .map(([[, subtag], likely]) => `${subtag}.${subtag === likely[1] ? likely[2] : likely[1]}`);
  const neighbors = languages.rules
    .filter(({ desired, supported }) => desired[0] === code && !aliases[supported[0]])
    .map(({ supported, distance }) => `${supported[0]}.${distance}`);
  const likely = script === 'latn' ? region : `${region}.${script}`;
  return [likely, counterparts.join(' '), neighbors.join(' ')].join(',').replace(/,+$/, '');
}

function extractLanguages(): Record<string, string> {
  const codes = new Set([
    ...listIndexedLocales().map((locale) => locale.split('-')[0]),
    ...languages.rules.flatMap(({ desired, supported }) => [desired[0], supported[0]]),
    ...Object.keys(LIKELY_SUBTAGS).filter((key) => key.length === 2),
  ]);
  const entries = [...codes]
    .filter((code) => code !== 'und' && !aliases[code])
    .map((code) => [code, encodeLanguage(code)]);
  return Object.fromEntries(entries.filter(([, entry]) => entry));
}

export function slice(): SlicerOutput {
  const sets = entriesOf(matching.matchVariables).map(([name, { _value }]) => [
    name.slice(1).toLowerCase(),
    encodeRegionSet(_value),
  ]);
  const tables = {
    defaults: { script: scripts.otherwise, region: regions.otherwise },
    paradigms: (matching.paradigmLocales._locales as string[]).map((locale) => {
      const { language, script, region } = maximize(locale);
      return `${language}-${script}-${region}`.toLowerCase();
    }),
    languages: encodeCodeTable(extractLanguages()),
    scriptRules: encodeTable(
      joinByKey(
        scripts.rules.map(({ desired, supported, distance }) => [
          desired[0],
          [desired[1], ...supported, distance].join(' '),
        ]),
      ),
    ),
    regionRules: encodeTable(joinByKey(regions.rules.map(toRegionEntry))),
    regionSets: encodeTable(Object.fromEntries(sets)),
  };
  return { embedded: { 'language-matching': tables } };
}
