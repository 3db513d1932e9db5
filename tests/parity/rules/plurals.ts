/** Plural categories from CLDR's rules and the digits that Node shows, in exact arithmetic. */
import { truncate } from '../../../scripts/lib/locales.ts';
import { entriesOf, readSupplemental, type Json } from '../../../scripts/lib/sources.ts';
import type { Options } from '../service.ts';
import { exponentOf, valueOf } from './parts.ts';

const RULES: Json = { ...readSupplemental('plurals'), ...readSupplemental('ordinals') };
const RANGES: Json = readSupplemental('pluralRanges').plurals;

/** A number's digits, with the decimal point where its value has it. */
interface Digits {
  readonly integer: string;
  readonly fraction: string;
  readonly exponent: number;
}

function inherit(table: Json, locale: string): Json {
  return table[locale] ?? (locale === 'und' ? undefined : inherit(table, truncate(locale)));
}

function findDigits(locale: string, options: Options, value: number | string): Digits {
  const format = new Intl.NumberFormat(locale, { ...options, numberingSystem: 'latn', useGrouping: false });
  const parts = format.formatToParts(value as number);
  const [integer, fraction] = [valueOf(parts, 'integer') ?? '1', valueOf(parts, 'fraction') ?? ''];
  const scale = Math.abs(Number(value)) / Number(`${integer}.${fraction}`);
  const exponent = valueOf(parts, 'compact') ? Math.round(Math.log10(scale)) : exponentOf(parts);
  const point = integer.length + exponent;
  const all = '0'.repeat(Math.max(-point, 0)) + (integer + fraction).padEnd(point, '0');
  return { integer: all.slice(0, Math.max(point, 0)), fraction: all.slice(Math.max(point, 0)), exponent };
}

/** https://unicode.org/reports/tr35/tr35-numbers.html#Operands; `n` is undefined unless it is whole. */
function toOperands({ integer, fraction, exponent }: Digits): Record<string, bigint | undefined> {
  const trimmed = fraction.replace(/0+$/, '');
  const [i, f, t, v, w, e] = [integer, fraction, trimmed, fraction.length, trimmed.length, exponent].map(BigInt);
  return { n: t === 0n ? i : undefined, i, f, t, v, w, e, c: e };
}

function holds(relation: string, operands: Record<string, bigint | undefined>): boolean {
  const [, name, modulus, operator, ranges] = /^(\w)(?: % (\d+))? (!?=) (\S+)$/.exec(relation.trim())!;
  const operand = operands[name];
  const value = modulus && operand !== undefined ? operand % BigInt(modulus) : operand;
  const isInRange = (range: string): boolean => {
    const [low, high = low] = range.split('..').map(BigInt);
    return value !== undefined && low <= value && value <= high;
  };
  return ranges.split(',').some(isInRange) === (operator === '=');
}

function selectOne(locale: string, options: Options, value: number | string): string {
  if (!Number.isFinite(Number(value))) return 'other';
  const operands = toOperands(findDigits(locale, options, value));
  const rules = entriesOf<string>(
    inherit(RULES[`plurals-type-${options.type === 'ordinal' ? 'ordinal' : 'cardinal'}`], locale),
  );
  const found = rules.find(([, rule]) => {
    const condition = rule.split('@')[0].trim();
    return !condition || condition.split(' or ').some((all) => all.split(' and ').every((one) => holds(one, operands)));
  });
  return found?.[0].replace('pluralRule-count-', '') ?? 'other';
}

/** The category of one value, or of the range between two. */
export function selectByCldr(locale: string, options: Options, values: readonly (number | string)[]): string {
  const [start, end] = values.map((value) => selectOne(locale, options, value));
  if (!end) return start;
  return inherit(RANGES, locale)?.[`pluralRange-start-${start}-end-${end}`] ?? 'other';
}

/** ICU reads the operands of such a number from a double. */
export function hasManyDigits(locale: string, options: Options, value: number | string): boolean {
  if (!Number.isFinite(Number(value))) return false;
  const { integer, fraction } = findDigits(locale, options, value);
  return integer.length + fraction.length > 15;
}
