/**
 * The section "templates" has a key for each type and style, such as "unit-short". Its value lists what stands
 * between the elements in the start, middle, end and pair patterns, then what follows the end and the pair.
 */
import { TEMPLATE_SEPARATOR } from '../../packages/list-format/src/encoding.ts';
import { sliceLocales, type LocaleTables, type SlicerOutput } from '../lib/slicer.ts';
import { readMain } from '../lib/sources.ts';
import type { Table } from '../lib/tables.ts';

const CLDR_TYPES = { conjunction: 'standard', disjunction: 'or', unit: 'unit' };
const CLDR_STYLES = { long: '', short: '-short', narrow: '-narrow' };

function splitPattern(pattern: string, mayHaveSuffix: boolean): { infix: string; suffix: string } {
  const match = /^\{0\}(.*)\{1\}(.*)$/.exec(pattern);
  if (!match || (match[2] && !mayHaveSuffix) || pattern.includes(TEMPLATE_SEPARATOR)) {
    throw new Error(`The list pattern "${pattern}" has a shape that packages/list-format cannot hold.`);
  }
  return { infix: match[1], suffix: match[2] };
}

function encodeTemplates(patterns: Record<string, string>): string {
  const start = splitPattern(patterns.start, false);
  const middle = splitPattern(patterns.middle, false);
  const end = splitPattern(patterns.end, true);
  const pair = splitPattern(patterns['2'], true);
  return [start.infix, middle.infix, end.infix, pair.infix, end.suffix, pair.suffix].join(TEMPLATE_SEPARATOR);
}

function extract(locale: string): LocaleTables {
  const { listPatterns } = readMain('misc', locale, 'listPatterns');
  const templates: Table = {};
  for (const [type, cldrType] of Object.entries(CLDR_TYPES)) {
    for (const [style, cldrStyle] of Object.entries(CLDR_STYLES)) {
      templates[`${type}-${style}`] = encodeTemplates(listPatterns[`listPattern-type-${cldrType}${cldrStyle}`]);
    }
  }
  return { templates };
}

export function slice(): SlicerOutput {
  const { root, slices } = sliceLocales({ kind: 'list-format', extract });
  return { slices, embedded: { 'list-format': { root } } };
}
