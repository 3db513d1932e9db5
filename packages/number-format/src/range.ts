/** https://tc39.es/ecma402/#sec-partitionnumberrangepattern, collapsed and spaced as ICU does it. */
import { append } from '../../core/src/es5/lists.ts';
import { codePointAt } from '../../core/src/es5/strings.ts';
import type { MathematicalValue } from '../../decimal/src/decimal.ts';
import { selectForRange } from '../../plural-rules/src/rules.ts';
import type { Affixes, Signs } from './affixes.ts';
import {
  appendBody,
  appendPrefix,
  appendSuffix,
  appendWithAffixes,
  partitionLayout,
  wrap,
  writeBody,
  writeLayout,
} from './format.ts';
import { compileSigned, layOut, type Layout } from './layout.ts';
import { readFormat } from './number-data.ts';
import { appendPart, appendParts, type NumberFormatPart } from './parts.ts';
import type { NumberPlan } from './plan.ts';

export interface NumberRangeFormatPart extends NumberFormatPart {
  source: 'startRange' | 'endRange' | 'shared';
}

/** How two different values are put together. */
interface Junction {
  /** The affixes of both values, if they are written once around the two. */
  readonly shared: Affixes | undefined;
  readonly name: Affixes | undefined;
  readonly separator: string;
}

/** https://tc39.es/ecma402/#sec-formatapproximately */
function approximateAffixes(plan: NumberPlan, layout: Layout): Affixes {
  return compileSigned(plan, layout.pattern, `~${layout.sign}` as Signs);
}

function padded(separator: string): string {
  return (separator.charAt(0) === ' ' ? '' : ' ') + separator + (separator.slice(-1) === ' ' ? '' : ' ');
}

/** https://tc39.es/ecma402/#sec-collapsenumberrange. Affixes of one character are repeated: "$3 – $5". */
function planJunction(plan: NumberPlan, start: Layout, end: Layout): Junction {
  const { prefix, suffix, showsNumber } = start.affixes;
  const text = prefix + suffix;
  const isLong = text.length > (codePointAt(text, 0) > 0xffff ? 2 : 1);
  const isShared = isLong && showsNumber && prefix === end.affixes.prefix && suffix === end.affixes.suffix;
  const repeats = (!isShared && text !== '') || (plan.numerals.exponential !== undefined && !!start.quantity);
  const separator = readFormat(plan.symbols, 'range')!;
  return {
    shared: isShared ? start.affixes : undefined,
    name: plan.names && selectName(plan, plan.names, start, end),
    separator: repeats ? padded(separator) : separator,
  };
}

/** A name that stands for the number too, such as an Arabic dual, would hide the range. */
function selectName(plan: NumberPlan, names: readonly Affixes[], start: Layout, end: Layout): Affixes {
  const name = names[selectForRange(plan.pluralData, start.category, end.category)];
  return name.showsNumber ? name : names[names.length - 1];
}

function writeEnd(plan: NumberPlan, layout: Layout, body: string): string {
  return wrap(plan, layout.affixes, body, layout, layout);
}

/** https://tc39.es/ecma402/#sec-formatnumericrange */
export function formatNumericRange(plan: NumberPlan, x: MathematicalValue, y: MathematicalValue): string {
  const start = layOut(plan, x);
  const end = layOut(plan, y);
  const startBody = writeBody(plan, start);
  const endBody = writeBody(plan, end);
  const startText = writeEnd(plan, start, startBody);
  const endText = writeEnd(plan, end, endBody);
  if (startText === endText) return writeLayout(plan, start, approximateAffixes(plan, start));
  const { shared, name, separator } = planJunction(plan, start, end);
  const text = shared
    ? wrap(plan, shared, startBody + separator + endBody, start, end)
    : startText + separator + endText;
  return name ? wrap(plan, name, text, start, end) : text;
}

/** Literals that meet become one part, which is shared. */
function appendWithSource(
  result: NumberRangeFormatPart[],
  parts: readonly NumberFormatPart[],
  source: NumberRangeFormatPart['source'],
): NumberRangeFormatPart[] {
  for (const { type, value } of parts) {
    const last = result.length > 0 ? result[result.length - 1] : undefined;
    if (type === 'literal' && last?.type === type) {
      last.value += value;
      last.source = 'shared';
    } else {
      append(result, { type, value, source });
    }
  }
  return result;
}

function partitionEnd(plan: NumberPlan, layout: Layout, junction: Junction): NumberFormatPart[] {
  const parts: NumberFormatPart[] = [];
  if (junction.shared) appendBody(parts, plan, layout);
  else appendWithAffixes(parts, plan, layout, layout.affixes);
  return parts;
}

/** https://tc39.es/ecma402/#sec-formatnumericrangetoparts */
export function formatNumericRangeToParts(
  plan: NumberPlan,
  x: MathematicalValue,
  y: MathematicalValue,
): NumberRangeFormatPart[] {
  const start = layOut(plan, x);
  const end = layOut(plan, y);
  if (writeEnd(plan, start, writeBody(plan, start)) === writeEnd(plan, end, writeBody(plan, end))) {
    return appendWithSource([], partitionLayout(plan, start, approximateAffixes(plan, start)), 'shared');
  }
  const junction = planJunction(plan, start, end);
  const { shared, name } = junction;
  const before: NumberFormatPart[] = [];
  const between: NumberFormatPart[] = [];
  const after: NumberFormatPart[] = [];
  if (name) appendParts(before, name.prefixParts);
  if (shared) appendPrefix(before, plan, shared, start);
  appendPart(between, 'literal', junction.separator);
  if (shared) appendSuffix(after, plan, shared, end);
  if (name) appendParts(after, name.suffixParts);

  const result = appendWithSource([], before, 'shared');
  appendWithSource(result, partitionEnd(plan, start, junction), 'startRange');
  appendWithSource(result, between, 'shared');
  appendWithSource(result, partitionEnd(plan, end, junction), 'endRange');
  return appendWithSource(result, after, 'shared');
}
