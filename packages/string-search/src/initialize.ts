/** The constructor's arguments. */
import { initializeCollator, type CollatorDefaults } from '../../collator/src/initialize.ts';
import type { CollatorSlots } from '../../collator/src/slots.ts';
import { createCache, type Cache } from '../../core/src/es5/cache.ts';
import { isObject } from '../../core/src/es5/conversions.ts';
import { getBooleanOption, getOptionsObject, type Options } from '../../core/src/es5/options.ts';
import { createDictionary } from '../../core/src/es5/records.ts';
import type { BreakRules } from '../../segmenter/src/scanner.ts';
import { createWordRules } from '../../segmenter/src/words.ts';
import { compilePattern, type Pattern } from './pattern.ts';
import { getReadings, type Reading } from './text/readings.ts';
import type { CollatorLike, MatchOptions } from './types.ts';

export interface SearchSlots extends Readonly<MatchOptions> {
  readonly collator: CollatorSlots;
  readonly readings: readonly Reading[];
  /** For `wholeWord`. */
  readonly wordRules: BreakRules | undefined;
  /** A list is mostly searched for one pattern, or for each of a few words in turn. */
  lastPattern: Pattern | undefined;
  readonly patterns: Cache<Pattern>;
}

const PATTERN_COUNT = 8;
const DEFAULTS: CollatorDefaults = { usage: 'search', sensitivity: 'base' };
const COLLATOR_OPTIONS = ['usage', 'collation', 'numeric', 'caseFirst', 'sensitivity', 'ignorePunctuation'];

function isCollator(value: unknown): value is CollatorLike {
  return isObject(value) && 'compare' in value && 'resolvedOptions' in value;
}

/** It may be the host's, so only its resolved options are used. They stand in for options that are not given. */
function adoptCollator(collator: CollatorLike, options: Options): CollatorSlots {
  const resolved: Options = collator.resolvedOptions();
  const merged = createDictionary<unknown>();
  for (const name of COLLATOR_OPTIONS) merged[name] = options[name] ?? resolved[name];
  return initializeCollator(resolved.locale, merged);
}

export function initializeStringSearch(source: unknown, optionsArgument: unknown): SearchSlots {
  const options = getOptionsObject(optionsArgument);
  const collator = isCollator(source) ? adoptCollator(source, options) : initializeCollator(source, options, DEFAULTS);
  const wholeWord = getBooleanOption(options.wholeWord, false);
  const overlapping = getBooleanOption(options.overlapping, false);
  const asymmetric = getBooleanOption(options.asymmetric, false);
  const foldLetters = getBooleanOption(options.foldLetters, false);
  const typeAhead = getBooleanOption(options.typeAhead, false);
  const readings = getReadings(collator, { wholeWord, overlapping, asymmetric, foldLetters, typeAhead });
  const language = collator.locale.split('-')[0];
  const wordRules = wholeWord ? createWordRules({ service: 'StringSearch', language }) : undefined;
  return {
    collator,
    wholeWord,
    overlapping,
    asymmetric,
    foldLetters,
    typeAhead,
    readings,
    wordRules,
    lastPattern: undefined,
    patterns: createCache(PATTERN_COUNT),
  };
}

export function getPattern(slots: SearchSlots, text: string): Pattern {
  const { lastPattern, patterns } = slots;
  if (lastPattern !== undefined && lastPattern.text === text) return lastPattern;
  slots.lastPattern = patterns.get(text) ?? patterns.set(text, compilePattern(slots.readings, text, slots.asymmetric));
  return slots.lastPattern;
}
