/**
 * The numbers of a relative time. The spec takes them from a NumberFormat with default options, and they are never
 * negative. So digits and separators are all there is to them, and none of the code for currencies or units is needed.
 */
import { numberRoot } from '../../../data/embedded/relative-time-format.ts';
import { getLocaleData } from '../../core/src/data/locale-data.ts';
import { round } from '../../decimal/src/round.ts';
import type { Rounder } from '../../decimal/src/rounder.ts';
import { readFormat } from '../../number-format/src/number-data.ts';
import { appendNumeral, compileNumerals, writeNumeral, type Numerals } from '../../number-format/src/numerals.ts';
import type { NumberFormatPart } from '../../number-format/src/parts.ts';

export interface PlainNumbers {
  readonly rounder: Rounder;
  readonly numerals: Numerals;
  /** A whole number below this is written as JavaScript writes it. */
  readonly bareLimit: number;
}

/** `rounder` is that of the default options. */
export function compileNumbers(id: string, numberingSystem: string, rounder: Rounder): PlainNumbers {
  const source = { data: getLocaleData({ kind: 'number-format', root: numberRoot }, id), numberingSystem };
  const groupSizes = readFormat(source, 'decimalPattern')!;
  const settings = {
    units: { style: 'decimal', currency: undefined },
    notation: 'standard',
    digits: rounder.digits,
    compactDisplay: undefined,
    useGrouping: 'auto',
    signDisplay: 'auto',
  } as const;
  const numerals = compileNumerals(source, settings, Number(groupSizes.charAt(0)), Number(groupSizes.charAt(1)));
  return { rounder, numerals, bareLimit: numerals.digits ? 0 : Math.pow(10, numerals.groupsFrom - 1) };
}

export function formatMagnitude(numbers: PlainNumbers, magnitude: number): string {
  if (magnitude < numbers.bareLimit && (magnitude | 0) === magnitude) return `${magnitude}`;
  return writeNumeral(numbers.numerals, round(numbers.rounder, magnitude));
}

export function partitionMagnitude(numbers: PlainNumbers, magnitude: number): NumberFormatPart[] {
  const parts: NumberFormatPart[] = [];
  appendNumeral(parts, numbers.numerals, round(numbers.rounder, magnitude));
  return parts;
}
