/** https://tc39.es/ecma402/#sec-PartitionRelativeTimePattern */
import { append } from '../../core/src/es5/lists.ts';
import { invalidOption } from '../../core/src/es5/options.ts';
import { selectCategory } from '../../plural-rules/src/resolve-plural.ts';
import { formatMagnitude, partitionMagnitude } from './numbers.ts';
import { getUnitPatterns, type Pattern, type RelativeTimePlan } from './plan.ts';
import type { RelativeTimeFormatPart } from './types.ts';
import { MAX_PHRASE_OFFSET } from './units.ts';

function selectPattern(plan: RelativeTimePlan, value: number, unit: string): Pattern {
  if (value - value !== 0) throw invalidOption('relative time', value, 'a finite number');
  const patterns = getUnitPatterns(plan, unit);
  const isPast = value < 0 || 1 / value < 0;
  const magnitude = isPast ? -value : value;
  if (plan.numeric === 'auto' && magnitude <= MAX_PHRASE_OFFSET && value % 1 === 0) {
    const phrase = patterns.phrases[value + MAX_PHRASE_OFFSET];
    if (phrase !== undefined) return phrase;
  }
  const category = selectCategory(plan.pluralPlan, magnitude);
  return (isPast ? patterns.past : patterns.future)[category];
}

/** https://tc39.es/ecma402/#sec-FormatRelativeTime */
export function formatRelativeTime(plan: RelativeTimePlan, value: number, unit: string): string {
  const { prefix, showsNumber, suffix } = selectPattern(plan, value, unit);
  return showsNumber ? prefix + formatMagnitude(plan.numbers, value < 0 ? -value : value) + suffix : prefix;
}

/** https://tc39.es/ecma402/#sec-FormatRelativeTimeToParts */
export function formatRelativeTimeToParts(
  plan: RelativeTimePlan,
  value: number,
  unit: string,
): RelativeTimeFormatPart[] {
  const { prefix, showsNumber, suffix } = selectPattern(plan, value, unit);
  const parts: RelativeTimeFormatPart[] = prefix === '' ? [] : [{ type: 'literal', value: prefix }];
  if (!showsNumber) return parts;
  const singular = getUnitPatterns(plan, unit).unit;
  for (const part of partitionMagnitude(plan.numbers, Math.abs(value))) {
    append(parts, { type: part.type, value: part.value, unit: singular } as RelativeTimeFormatPart);
  }
  if (suffix !== '') append(parts, { type: 'literal', value: suffix });
  return parts;
}
