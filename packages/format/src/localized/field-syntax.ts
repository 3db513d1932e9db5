/** The specifiers of localised fields: `name[:subject][:word...]`, where a word is the value of a service's option. */
import { contains, join } from '../../../core/src/es5/lists.ts';
import { createDictionary, hasOwn, type Dictionary } from '../../../core/src/es5/records.ts';
import { quote } from '../call.ts';
import { DIGITS, isOneOf, skip } from '../text.ts';

export const PATTERN_PREFIX = 'pattern:';

export type FieldName = 'currency' | 'percent' | 'compact' | 'unit' | 'list' | 'relative' | 'duration' | 'pattern';

export interface FieldSyntax {
  readonly name: FieldName;
  /** The currency, the unit, or the unit of time. */
  readonly subject: string | undefined;
  /** For the service. */
  readonly options: Dictionary<string | number>;
  /** An LDML number pattern, which takes the place of the options. */
  readonly pattern: string | undefined;
}

interface Grammar {
  /** Of the subject, where the field needs one. */
  readonly example: string | undefined;
  /** The words that it takes, by the option that they set. */
  readonly words: Readonly<Record<string, readonly string[]>>;
  /** The options that a precision sets, as the least and the most decimals. */
  readonly decimals: readonly string[];
}

const STYLES = ['long', 'short', 'narrow'];
const SIGNS = ['+', 'always', 'exceptZero', 'negative', 'never'];
const DECIMALS = ['minimumFractionDigits', 'maximumFractionDigits'];
const SYNONYMS: Readonly<Record<string, string>> = { '+': 'always', and: 'conjunction', or: 'disjunction' };

const GRAMMARS: Readonly<Record<Exclude<FieldName, 'pattern'>, Grammar>> = {
  currency: {
    example: 'EUR',
    words: {
      currencyDisplay: ['symbol', 'narrowSymbol', 'code', 'name'],
      currencySign: ['accounting'],
      notation: ['compact'],
      signDisplay: SIGNS,
    },
    decimals: DECIMALS,
  },
  percent: { example: undefined, words: { signDisplay: SIGNS }, decimals: DECIMALS },
  compact: { example: undefined, words: { compactDisplay: ['long', 'short'], signDisplay: SIGNS }, decimals: DECIMALS },
  unit: {
    example: 'kilometer',
    words: { unitDisplay: STYLES, notation: ['compact'], signDisplay: SIGNS },
    decimals: DECIMALS,
  },
  list: {
    example: undefined,
    words: { type: ['and', 'or', 'conjunction', 'disjunction', 'unit'], style: STYLES },
    decimals: [],
  },
  relative: { example: 'day', words: { style: STYLES, numeric: ['auto', 'always'] }, decimals: [] },
  duration: {
    example: undefined,
    words: { style: ['long', 'short', 'narrow', 'digital'] },
    decimals: ['fractionalDigits'],
  },
};

export const FIELD_NAMES = 'currency, percent, compact, unit, list, relative, duration or pattern';

/** Whether the specifier starts with a name that no date pattern can start with. */
export function isFieldName(specifier: string): boolean {
  return hasOwn(GRAMMARS, specifier.split(':', 1)[0]);
}

function setOption(options: FieldSyntax['options'], option: string, value: string | number, word: string): void {
  if (options[option] !== undefined) throw new SyntaxError(`The word ${quote(word)} sets ${option} a second time`);
  options[option] = value;
}

/** ".2" is two decimals, and ".0-2" is up to two. */
function readPrecision(options: FieldSyntax['options'], { decimals }: Grammar, word: string): boolean {
  const bounds = word.slice(1).split('-');
  if (word.charAt(0) !== '.' || bounds.length > decimals.length) return false;
  for (const bound of bounds) {
    if (bound === '' || skip(bound, 0, DIGITS) < bound.length) return false;
  }
  for (let index = 0; index < decimals.length; index++) {
    setOption(options, decimals[index], +bounds[Math.min(index, bounds.length - 1)], word);
  }
  return true;
}

function readWord(options: FieldSyntax['options'], grammar: Grammar, word: string): void {
  if (readPrecision(options, grammar, word)) return;
  let expected = grammar.decimals.length > 0 ? ', or a precision such as .2' : '';
  for (const option of Object.keys(grammar.words)) {
    const words = grammar.words[option];
    if (contains(words, word)) return setOption(options, option, hasOwn(SYNONYMS, word) ? SYNONYMS[word] : word, word);
    expected = `, ${join(words, ', ')}${expected}`;
  }
  throw new SyntaxError(`The field does not take ${quote(word)}. Expected ${expected.slice(2)}`);
}

/** So that a mistyped specifier such as ".2ff" is no pattern, letters, the digits 1 to 9 and the like need a "##". */
function isBarePattern(specifier: string): boolean {
  let hasPlace = false;
  let isDoubtful = false;
  let isQuoted = false;
  for (const character of specifier.split('')) {
    if (character === "'") isQuoted = !isQuoted;
    if (isQuoted || character === 'E') continue;
    hasPlace ||= isOneOf('0#@', character);
    isDoubtful ||= isOneOf('123456789_<>^={}[]:', character) || character.toLowerCase() !== character.toUpperCase();
  }
  return hasPlace && (!isDoubtful || specifier.indexOf('##') >= 0);
}

/** Undefined where the specifier is no localised field. */
export function parseField(specifier: string): FieldSyntax | undefined {
  const options = createDictionary<string | number>();
  const parts = specifier.split(':');
  const name = parts[0] as FieldName;
  if (name === 'pattern') return { name, subject: undefined, options, pattern: specifier.slice(PATTERN_PREFIX.length) };
  if (!hasOwn(GRAMMARS, name)) {
    return isBarePattern(specifier) ? { name: 'pattern', subject: undefined, options, pattern: specifier } : undefined;
  }
  const grammar = GRAMMARS[name];
  const subject = grammar.example && (parts.length > 1 ? parts[1] : '');
  if (subject === '') throw new SyntaxError(`The field needs a second word, as in ${name}:${grammar.example}`);
  const patternStart = `currency:${subject}:${PATTERN_PREFIX}`;
  if (specifier.slice(0, patternStart.length) === patternStart) {
    return { name, subject, options, pattern: specifier.slice(patternStart.length) };
  }
  for (let index = subject ? 2 : 1; index < parts.length; index++) readWord(options, grammar, parts[index]);
  return { name, subject, options, pattern: undefined };
}
