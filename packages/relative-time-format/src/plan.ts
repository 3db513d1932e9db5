/** The patterns of one locale and style, taken apart one unit at a time. */
import { lookUp, type LocaleData } from '../../core/src/data/locale-data.ts';
import { append, contains, join, map } from '../../core/src/es5/lists.ts';
import { invalidOption } from '../../core/src/es5/options.ts';
import { createDictionary, type Dictionary } from '../../core/src/es5/records.ts';
import type { ResolvedLocale } from '../../core/src/locales/service.ts';
import { decodeForms } from '../../number-format/src/plural-forms.ts';
import { compileCardinalPlan, type PluralPlan } from '../../plural-rules/src/initialize.ts';
import { compileNumbers, type PlainNumbers } from './numbers.ts';
import type { RelativeTimeFormatNumeric, RelativeTimeFormatSingularUnit, RelativeTimeFormatStyle } from './types.ts';
import { MAX_PHRASE_OFFSET, UNITS } from './units.ts';

/** `prefix{0}suffix`, or the prefix alone: "yesterday", and the dual of Arabic, have no number. */
export interface Pattern {
  readonly prefix: string;
  readonly showsNumber: boolean;
  readonly suffix: string;
}

export interface UnitPatterns {
  readonly unit: RelativeTimeFormatSingularUnit;
  /** By the index of the plural category. */
  readonly past: readonly Pattern[];
  readonly future: readonly Pattern[];
  /** By value, from -MAX_PHRASE_OFFSET up. */
  readonly phrases: readonly (Pattern | undefined)[];
}

export interface RelativeTimePlan {
  readonly data: LocaleData;
  readonly style: RelativeTimeFormatStyle;
  readonly numeric: RelativeTimeFormatNumeric;
  readonly numberingSystem: string;
  readonly numbers: PlainNumbers;
  readonly pluralPlan: PluralPlan;
  /** By the unit's name, singular or plural, as far as they have been used. */
  readonly units: Dictionary<UnitPatterns>;
}

export function compileRelativeTimePlan(
  { data, values }: ResolvedLocale,
  style: RelativeTimeFormatStyle,
  numeric: RelativeTimeFormatNumeric,
): RelativeTimePlan {
  const numberingSystem = values.nu!;
  const pluralPlan = compileCardinalPlan(data.id);
  return {
    data,
    style,
    numeric,
    numberingSystem,
    numbers: compileNumbers(data.id, numberingSystem, pluralPlan.rounder),
    pluralPlan,
    units: createDictionary(),
  };
}

function lookUpInStyle({ data, style }: RelativeTimePlan, key: string): string | undefined {
  const narrow = style === 'narrow' ? lookUp(data, 'narrow', key) : undefined;
  const short = style === 'long' ? undefined : (narrow ?? lookUp(data, 'short', key));
  return short ?? lookUp(data, 'long', key);
}

function compilePattern(pattern: string): Pattern {
  const pieces = pattern.split('{0}');
  const showsNumber = pieces.length > 1;
  return { prefix: pieces[0], showsNumber, suffix: showsNumber ? pieces[1] : '' };
}

function compileUnit(plan: RelativeTimePlan, unit: RelativeTimeFormatSingularUnit): UnitPatterns {
  const phrases: (Pattern | undefined)[] = [];
  for (let offset = -MAX_PHRASE_OFFSET; offset <= MAX_PHRASE_OFFSET; offset++) {
    const phrase = lookUpInStyle(plan, `${unit}.${offset}`);
    append(phrases, phrase === undefined ? undefined : compilePattern(phrase));
  }
  const compileTense = (tense: string): Pattern[] =>
    map(decodeForms(lookUpInStyle(plan, `${unit}.${tense}`)!), compilePattern);
  return { unit, past: compileTense('past'), future: compileTense('future'), phrases };
}

/** https://tc39.es/ecma402/#sec-singularrelativetimeunit */
function singularRelativeTimeUnit(name: string): RelativeTimeFormatSingularUnit {
  const unit = name.slice(-1) === 's' ? name.slice(0, -1) : name;
  if (contains(UNITS, unit)) return unit;
  throw invalidOption('unit', name, `one of "${join(UNITS, '", "')}", or its plural`);
}

export function getUnitPatterns(plan: RelativeTimePlan, name: string): UnitPatterns {
  // On old engines, even a dictionary has a "__proto__", which is null.
  const known = plan.units[name];
  if (known) return known;
  const patterns = compileUnit(plan, singularRelativeTimeUnit(name));
  plan.units[name] = patterns;
  return patterns;
}
