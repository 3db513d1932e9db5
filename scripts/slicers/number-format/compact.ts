/** Compact patterns, which CLDR keys as "1000-count-one". */
import type { Table } from '../../lib/tables.ts';
import { encodeForms } from './forms.ts';
import { convertAffixes } from './patterns.ts';

type CompactPatterns = Record<string, string | undefined>;

function patternOf(patterns: CompactPatterns, magnitude: number, count: string): string | undefined {
  return patterns[`1${'0'.repeat(magnitude)}-count-${count}`];
}

function listMagnitudes(patterns: CompactPatterns): number[] {
  const largest = Math.max(...Object.keys(patterns).map((key) => key.indexOf('-') - 1));
  return Array.from({ length: largest + 1 }, (_, magnitude) => magnitude);
}

/** The power of ten that values of each magnitude are divided by, as base-36 digits. */
export function readCompactExponents(patterns: CompactPatterns): string {
  const exponents = listMagnitudes(patterns).map((magnitude) => {
    const pattern = patternOf(patterns, magnitude, 'other') ?? '0';
    return pattern === '0' ? 0 : magnitude + 1 - /0+/.exec(pattern)![0].length;
  });
  return exponents.map((exponent) => exponent.toString(36)).join('');
}

/** The exponents under `key`, and under `key.magnitude` the forms wherever they change. */
export function extractCompact(key: string, patterns: CompactPatterns): Table {
  const table: Table = { [key]: readCompactExponents(patterns) };
  let previous = '#';
  for (const magnitude of listMagnitudes(patterns)) {
    const forms = encodeForms((count) => {
      const pattern = patternOf(patterns, magnitude, count);
      return pattern && convertAffixes(pattern);
    });
    if (forms !== undefined && forms !== previous) table[`${key}.${magnitude}`] = previous = forms;
  }
  return table;
}
