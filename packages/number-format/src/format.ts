/** Formatting one value, from the inside out: the numeral, the pattern's affixes, the name of the unit. */
import type { MathematicalValue } from '../../decimal/src/decimal.ts';
import { round } from '../../decimal/src/round.ts';
import { OTHER } from '../../plural-rules/src/rules.ts';
import type { Affixes } from './affixes.ts';
import { layOut, type Layout } from './layout.ts';
import { readFormat } from './number-data.ts';
import { appendNumeral, writeNumeral } from './numerals.ts';
import { appendPart, appendParts, appendTrimmed, type NumberFormatPart } from './parts.ts';
import type { NumberPlan } from './plan.ts';

function hasDigits(plan: NumberPlan, layout: Layout): boolean {
  return layout.quantity !== undefined && plan.numerals.areDecimalDigits;
}

export function writeBody(plan: NumberPlan, layout: Layout): string {
  if (layout.quantity) return writeNumeral(plan.numerals, layout.quantity);
  return readFormat(plan.symbols, layout.isNaN ? 'nan' : 'infinity')!;
}

export function appendBody(parts: NumberFormatPart[], plan: NumberPlan, layout: Layout): void {
  if (layout.quantity) appendNumeral(parts, plan.numerals, layout.quantity);
  else appendTrimmed(parts, layout.isNaN ? 'nan' : 'infinity', writeBody(plan, layout));
}

/** Puts `affixes` around text that starts with the value of `first` and ends with that of `last`. */
export function wrap(plan: NumberPlan, affixes: Affixes, text: string, first: Layout, last: Layout): string {
  if (!affixes.showsNumber) return affixes.prefix;
  const prefix = hasDigits(plan, first) ? affixes.spacedPrefix : affixes.prefix;
  return prefix + text + (hasDigits(plan, last) ? affixes.spacedSuffix : affixes.suffix);
}

export function appendPrefix(parts: NumberFormatPart[], plan: NumberPlan, affixes: Affixes, first: Layout): void {
  appendParts(parts, affixes.prefixParts);
  if (affixes.showsNumber && hasDigits(plan, first)) appendPart(parts, 'literal', affixes.prefixSpacing);
}

export function appendSuffix(parts: NumberFormatPart[], plan: NumberPlan, affixes: Affixes, last: Layout): void {
  if (hasDigits(plan, last)) appendPart(parts, 'literal', affixes.suffixSpacing);
  appendParts(parts, affixes.suffixParts);
}

export function appendWithAffixes(parts: NumberFormatPart[], plan: NumberPlan, layout: Layout, affixes: Affixes): void {
  appendPrefix(parts, plan, affixes, layout);
  if (affixes.showsNumber) appendBody(parts, plan, layout);
  appendSuffix(parts, plan, affixes, layout);
}

/** A name that stands for the number too, as the Hebrew for "two hours" does, would hide a sign. */
function selectName(names: readonly Affixes[], layout: Layout, affixes: Affixes): Affixes {
  const name = names[layout.category];
  return name.showsNumber || affixes === layout.pattern.unsigned ? name : names[OTHER];
}

export function writeLayout(plan: NumberPlan, layout: Layout, affixes: Affixes): string {
  const text = wrap(plan, affixes, writeBody(plan, layout), layout, layout);
  return plan.names ? wrap(plan, selectName(plan.names, layout, affixes), text, layout, layout) : text;
}

/** https://tc39.es/ecma402/#sec-partitionnumberpattern */
export function partitionLayout(plan: NumberPlan, layout: Layout, affixes: Affixes): NumberFormatPart[] {
  const parts: NumberFormatPart[] = [];
  const name = plan.names && selectName(plan.names, layout, affixes);
  if (name) appendParts(parts, name.prefixParts);
  if (!name || name.showsNumber) appendWithAffixes(parts, plan, layout, affixes);
  if (name) appendParts(parts, name.suffixParts);
  return parts;
}

/** https://tc39.es/ecma402/#sec-formatnumber */
export function formatNumeric(plan: NumberPlan, x: MathematicalValue): string {
  // Most numbers are positive and have no name: their affixes are known without a layout.
  const affixes = plan.standard.unsigned;
  if (affixes && plan.isPlain && typeof x === 'number' && x > 0 && x < Infinity) {
    return affixes.spacedPrefix + writeNumeral(plan.numerals, round(plan.rounder, x)) + affixes.spacedSuffix;
  }
  const layout = layOut(plan, x);
  return writeLayout(plan, layout, layout.affixes);
}

/** https://tc39.es/ecma402/#sec-formatnumbertoparts */
export function formatNumericToParts(plan: NumberPlan, x: MathematicalValue): NumberFormatPart[] {
  const layout = layOut(plan, x);
  return partitionLayout(plan, layout, layout.affixes);
}
