/** The numbers in a date: in decimal digits, or in an algorithmic numbering system that the pattern names. */
import { findLastAtMost } from '../../../core/src/es5/binary-search.ts';
import { createCache } from '../../../core/src/es5/cache.ts';
import { append, map } from '../../../core/src/es5/lists.ts';
import { createDictionary, type Dictionary } from '../../../core/src/es5/records.ts';
import { repeat } from '../../../core/src/es5/strings.ts';
import { getDigits, transliterateDigits, type Digits } from '../../../core/src/locales/numbering-systems.ts';
import { lookUpSymbol, type Context } from '../context.ts';
import { readCalendarTable } from '../data/calendar-data.ts';

export type NumberWriter = (value: number) => string;

interface RuleSet {
  readonly bases: readonly number[];
  readonly rules: readonly string[];
}

type RuleSets = Dictionary<RuleSet>;

export function padNumber(value: number, width: number, digits: Digits): string {
  const text = `${value}`;
  return transliterateDigits(text.length < width ? repeat('0', width - text.length) + text : text, digits);
}

/** No month, day, hour, minute, second or cyclic year is greater. */
const GREATEST_SMALL_NUMBER = 60;

const smallNumbers = createCache<string[]>(32);

/** The texts of the numbers up to 60. */
export function listSmallNumbers(system: string, width: number): readonly string[] {
  const key = `${system}${width}`;
  const known = smallNumbers.get(key);
  if (known) return known;
  const digits = getDigits(system);
  const texts: string[] = [];
  for (let value = 0; value <= GREATEST_SMALL_NUMBER; value++) append(texts, padNumber(value, width, digits));
  return smallNumbers.set(key, texts);
}

function decodeRuleSets(table: Dictionary<string>): RuleSets {
  const sets: RuleSets = createDictionary();
  for (const name in table) {
    const entries = map(table[name]!.split(';'), (entry) => entry.split(':'));
    sets[name] = { bases: map(entries, (entry) => +entry[0]), rules: map(entries, (entry) => entry[1]) };
  }
  return sets;
}

/** The rules of https://unicode.org/reports/tr35/tr35-numbers.html#Rule-Based_Number_Formatting that dates use. */
function spell(sets: RuleSets, name: string, value: number): string {
  const set = sets[name];
  if (!set) return `${value}`;
  let index = findLastAtMost(set.bases, value);
  const divisor = Math.pow(10, `${set.bases[index]}`.length - 1);
  const remainder = value % divisor;
  if (remainder === 0 && set.bases[index] % divisor !== 0 && set.rules[index].indexOf('>') >= 0) index--;
  const rule = set.rules[index];
  const operands = [value, (value - remainder) / divisor, remainder];
  let text = '';
  for (let position = 0; position < rule.length; position++) {
    const character = rule.charAt(position);
    const operand = '=<>'.indexOf(character);
    if (operand >= 0) {
      const end = rule.indexOf(character, position + 1);
      text += spell(sets, end > position + 1 ? rule.slice(position + 2, end) : name, operands[operand]);
      position = end;
    } else if (character === '[') {
      if (remainder === 0 && set.bases[index] % divisor === 0) position = rule.indexOf(']', position);
    } else if (character !== ']') {
      text += character;
    }
  }
  return text;
}

/** Writes any integer. The rules of an algorithmic `system` come with the calendar whose patterns name it. */
export function createNumberWriter(context: Context, system: string, width: number): NumberWriter {
  const minusSign = lookUpSymbol(context, 'minusSign');
  const sets =
    system === context.numberingSystem ? undefined : decodeRuleSets(readCalendarTable(context.data, 'numerals'));
  if (sets?.[system]) return (value) => (value < 0 ? minusSign : '') + spell(sets, system, Math.abs(value));
  const digits = getDigits(system);
  const small = listSmallNumbers(system, width);
  return (value) => {
    if (value < 0) return minusSign + padNumber(-value, width, digits);
    return value <= GREATEST_SMALL_NUMBER ? small[value] : padNumber(value, width, digits);
  };
}
