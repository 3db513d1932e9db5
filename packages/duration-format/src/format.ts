/** Writing the fields, and joining them: https://tc39.es/ecma402/#sec-listformatparts */
import { append, map } from '../../core/src/es5/lists.ts';
import type { MathematicalValue } from '../../decimal/src/decimal.ts';
import { formatList, formatListToParts } from '../../list-format/src/format.ts';
import type { ListFormatPart } from '../../list-format/src/index.ts';
import { formatNumeric, formatNumericToParts } from '../../number-format/src/format.ts';
import { joinParts, type NumberFormatPart } from '../../number-format/src/parts.ts';
import { selectFields } from './fields.ts';
import { getNumberPlan, type DurationPlan, type UnitPlan } from './plan.ts';
import type { DurationFormatPart } from './types.ts';
import type { Duration } from './units.ts';

export function formatDuration(plan: DurationPlan, duration: Duration): string {
  const elements: string[] = [];
  for (const { unit, value, continuesClock } of selectFields(plan, duration)) {
    const text = formatNumeric(getNumberPlan(plan, unit), value);
    if (continuesClock) elements[elements.length - 1] += plan.timeSeparator + text;
    else append(elements, text);
  }
  return formatList(plan.listPlan, elements);
}

/** What the parts are written with: this package's services, or a host's. */
export interface Writers {
  readonly timeSeparator: string;
  writeNumber(unit: UnitPlan, value: MathematicalValue): readonly NumberFormatPart[];
  writeList(texts: string[]): readonly ListFormatPart[];
}

function partitionElements(plan: DurationPlan, duration: Duration, writers: Writers): DurationFormatPart[][] {
  const elements: DurationFormatPart[][] = [];
  for (const { unit, value, continuesClock } of selectFields(plan, duration)) {
    if (!continuesClock) append(elements, []);
    const parts = elements[elements.length - 1];
    if (continuesClock) append(parts, { type: 'literal', value: writers.timeSeparator });
    for (const part of writers.writeNumber(unit, value)) {
      append(parts, { type: part.type, value: part.value, unit: unit.name } as DurationFormatPart);
    }
  }
  return elements;
}

export function partitionDuration(plan: DurationPlan, duration: Duration, writers: Writers): DurationFormatPart[] {
  const elements = partitionElements(plan, duration, writers);
  const parts: DurationFormatPart[] = [];
  let nextElement = 0;
  for (const { type, value } of writers.writeList(map(elements, joinParts))) {
    if (type === 'literal') append(parts, { type, value });
    else for (const part of elements[nextElement++]) append(parts, part);
  }
  return parts;
}

export function formatDurationToParts(plan: DurationPlan, duration: Duration): DurationFormatPart[] {
  return partitionDuration(plan, duration, {
    timeSeparator: plan.timeSeparator,
    writeNumber: (unit, value) => formatNumericToParts(getNumberPlan(plan, unit), value),
    writeList: (texts) => formatListToParts(plan.listPlan, texts),
  });
}
