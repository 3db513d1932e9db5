/** From the object that the app has written to its facts, each checked, and each a string as the data holds it. */
import { asciiUppercase, isLetters } from '../../core/src/es5/ascii.ts';
import { describe, isObject } from '../../core/src/es5/conversions.ts';
import { append, contains, join, map } from '../../core/src/es5/lists.ts';
import { createDictionary, hasOwn, type Dictionary } from '../../core/src/es5/records.ts';
import { replaceAll } from '../../core/src/es5/replace-all.ts';
import { CATEGORIES, OTHER } from '../../plural-rules/src/rules.ts';
import { DATE_PATTERN, normalizePattern, TIME_PATTERN, type PatternKind } from './date-patterns.ts';
import { compileConditions, parseCondition, type Condition } from './plural-syntax.ts';

export const WIDTHS = ['short', 'long', 'narrow'];
export const STYLES = ['short', 'medium', 'long', 'full'];
export const PERIODS = ['am', 'pm'];
export const SYMBOLS = ['decimal', 'group', 'minusSign', 'plusSign', 'percentSign'];

/** Far above any real name, pattern or rule. */
const MAX_LENGTH = 1000;

type Entries = Readonly<Dictionary<unknown>>;

/** Adds the facts of the value of one key, whose `path` is that key. */
type GroupReader = (facts: Dictionary<string>, value: unknown, path: string) => void;

/** The own values that are not undefined, each read once. Without `keys`, any key will do. */
function readEntries(value: unknown, path: string, keys?: readonly string[]): Entries {
  const expected = keys ? `one of the keys ${join(keys, ', ')}` : 'currency codes as keys';
  if (!isObject(value) || Object.prototype.toString.call(value) !== '[object Object]') {
    const found = Array.isArray(value) ? 'a list' : describe(value);
    throw new TypeError(`${path || 'It'} is ${found}. Expected a plain object with ${expected}`);
  }
  const entries = createDictionary<unknown>();
  for (const key of Object.keys(value)) {
    if (keys ? !contains(keys, key) : !isLetters(key, 3, 3)) {
      throw new RangeError(`${describe(path ? `${path}.${key}` : key)} is unknown. Expected ${expected}`);
    }
    const entry = (value as Entries)[key];
    if (entry !== undefined) entries[key] = entry;
  }
  return entries;
}

export function readText(value: unknown, path: string, least = 1): string {
  if (typeof value !== 'string') throw new TypeError(`${path} is ${describe(value)}. Expected a string`);
  if (value.length >= least && value.length <= MAX_LENGTH) return value;
  throw new RangeError(`${path} has ${value.length} characters. Expected ${least} to ${MAX_LENGTH}`);
}

/** All dates have a plain space for the narrow no-break one, as in browsers. */
function readDateText(value: unknown, path: string): string {
  return replaceAll(readText(value, path), '\u202f', ' ');
}

/** What `parse` makes of `text`. Its error gains the key. */
export function parseAt<Result>(path: string, text: string, parse: (text: string) => Result): Result {
  try {
    return parse(text);
  } catch (error) {
    throw new RangeError(`${path} is ${describe(text)}. ${(error as Error).message}`);
  }
}

/** `JSON.stringify` would call a `toJSON` that a page has given to arrays. */
export function encodeList(texts: readonly string[]): string {
  const items = map(texts, (text) => JSON.stringify(text));
  return `[${join(items, ',')}]`;
}

function eachOf(keys: readonly string[], read: (value: unknown, path: string) => string): GroupReader {
  return (facts, value, path) => {
    const entries = readEntries(value, path, keys);
    for (const key in entries) facts[`${path}.${key}`] = read(entries[key], `${path}.${key}`);
  };
}

function namesFrom(first: string, count: number): GroupReader {
  return eachOf(WIDTHS, (list, path) => {
    const expected = `Expected a list of ${count}, from ${first}`;
    if (!Array.isArray(list)) throw new TypeError(`${path} is ${describe(list)}. ${expected}`);
    if (list.length !== count) throw new RangeError(`${path} has ${list.length} names. ${expected}`);
    return encodeList(map(list, (name, index) => readDateText(name, `${path}[${index}]`)));
  });
}

function patternsOf(kind: PatternKind): GroupReader {
  return eachOf(STYLES, (value, path) =>
    parseAt(path, readDateText(value, path), (pattern) => normalizePattern(pattern, kind)),
  );
}

const readCurrencySymbols: GroupReader = (facts, value, path) => {
  const entries = readEntries(value, path);
  for (const code in entries) facts[`${path}.${asciiUppercase(code)}`] = readText(entries[code], `${path}.${code}`);
};

/** The rules are one fact, as each category means what the others leave to it. */
const readRules: GroupReader = (facts, value, path) => {
  const entries = readEntries(value, path, CATEGORIES);
  const rules: [number, Condition][] = [];
  for (let category = 0; category <= OTHER; category++) {
    const name = CATEGORIES[category];
    if (!hasOwn(entries, name)) continue;
    const rule = readText(entries[name], `${path}.${name}`, 0);
    const condition = parseAt(`${path}.${name}`, rule, parseCondition);
    if ((category === OTHER) !== (condition.length === 0)) {
      const cure = category === OTHER ? 'Leave it out: it takes all other numbers' : 'Expected a rule such as "n = 1"';
      throw new RangeError(`${path}.${name} is ${describe(rule)}. ${cure}`);
    }
    append(rules, [category, condition]);
  }
  const tests = map(compileConditions(rules), (test) => `[${join(test, ',')}]`);
  facts[path] = `[${join(tests, ',')}]`;
};

const GROUPS: Readonly<Record<string, GroupReader>> = {
  parent: (facts, value, path) => (facts[path] = readText(value, path)),
  months: namesFrom('January', 12),
  standaloneMonths: namesFrom('January', 12),
  weekdays: namesFrom('Sunday', 7),
  dayPeriods: eachOf(PERIODS, readDateText),
  dateStyles: patternsOf(DATE_PATTERN),
  timeStyles: patternsOf(TIME_PATTERN),
  symbols: eachOf(SYMBOLS, readText),
  currencySymbols: readCurrencySymbols,
  plurals: readRules,
  ordinals: readRules,
};

/** By the path of their keys, with `parent` as it is written. Throws a TypeError or a RangeError. */
export function readFacts(definition: unknown): Dictionary<string> {
  const facts = createDictionary<string>();
  const entries = readEntries(definition, '', Object.keys(GROUPS));
  for (const key in entries) GROUPS[key](facts, entries[key], key);
  return facts;
}
