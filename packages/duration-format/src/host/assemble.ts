/** A DurationFormat made of the NumberFormat and the ListFormat of a host that has none. */
import { registry } from '../../../core/src/data/registry.ts';
import type { HostService } from '../../../core/src/data/shared-types.ts';
import { append } from '../../../core/src/es5/lists.ts';
import type { Options } from '../../../core/src/es5/options.ts';
import { createDictionary } from '../../../core/src/es5/records.ts';
import type { MathematicalValue } from '../../../decimal/src/decimal.ts';
import type { ListFormatPart } from '../../../list-format/src/index.ts';
import { requireParts } from '../../../number-format/src/host/terms.ts';
import { joinParts } from '../../../number-format/src/parts.ts';
import { toDurationRecord } from '../duration-record.ts';
import { partitionDuration } from '../format.ts';
import type { DurationPlan, UnitPlan } from '../plan.ts';
import { describeSettings } from '../resolved-options.ts';
import type { DurationFormatPart } from '../types.ts';

/** For a host without ListFormat. The conjunctions of the nearest loaded locale may be of another language. */
function listPlainly(texts: readonly string[], separator: string): ListFormatPart[] {
  const parts: ListFormatPart[] = [];
  for (const value of texts) {
    if (parts.length > 0) append(parts, { type: 'literal', value: separator });
    append(parts, { type: 'element', value });
  }
  return parts;
}

/** Older hosts can neither truncate nor take a decimal string. */
function toTruncatedNumber(value: MathematicalValue, fractionDigits: number): number {
  if (typeof value === 'number') return value;
  const kept = value.digits.slice(0, Math.max(value.point + fractionDigits, 0));
  const magnitude = Number(`0.${kept}0e${value.point}`);
  return value.isNegative ? -magnitude : magnitude;
}

function findTimeSeparator(locale: string | undefined): string {
  const Dates: HostService = registry.host.DateTimeFormat;
  const text = new Dates(locale, { minute: '2-digit', second: '2-digit', timeZone: 'UTC' }).format(0) as string;
  // Some locales write units between the numbers, and have a colon in a duration.
  return text.length <= 5 ? text.charAt(text.length - 3) : ':';
}

export function assembleFormatter(locale: string | undefined, options: Options, plan: DurationPlan): HostService {
  const { NumberFormat, ListFormat }: HostService = registry.host;
  const { style, fractionalDigits } = plan.settings;
  const { numberingSystem } = options;
  const resolved = new NumberFormat(locale, { numberingSystem, style: 'unit', unit: 'hour' }).resolvedOptions();
  const list = ListFormat && new ListFormat(locale, { type: 'unit', style: style === 'digital' ? 'short' : style });
  const timeSeparator = findTimeSeparator(locale);
  const formats = createDictionary<HostService>();

  function createNumberFormat({
    name,
    isNumeric,
    hasFraction,
    options: { style: unitDisplay },
  }: UnitPlan): HostService {
    const minimumFractionDigits = hasFraction ? (fractionalDigits ?? 0) : 0;
    const maximumFractionDigits = hasFraction ? (fractionalDigits ?? 9) : 0;
    const minimumIntegerDigits = unitDisplay === '2-digit' ? 2 : 1;
    return new NumberFormat(
      locale,
      isNumeric
        ? { numberingSystem, minimumFractionDigits, maximumFractionDigits, minimumIntegerDigits, useGrouping: false }
        : { numberingSystem, minimumFractionDigits, maximumFractionDigits, style: 'unit', unit: name, unitDisplay },
    );
  }

  function partition(duration: unknown, wantsParts: boolean): DurationFormatPart[] {
    return partitionDuration(plan, toDurationRecord(duration), {
      timeSeparator,
      writeNumber(unit, value) {
        const numbers = (formats[unit.name] ??= createNumberFormat(unit));
        const number = toTruncatedNumber(value, fractionalDigits ?? 9);
        return wantsParts
          ? requireParts(numbers.formatToParts(number))
          : [{ type: 'literal', value: numbers.format(number) }];
      },
      writeList: (texts) => (list ? list.formatToParts(texts) : listPlainly(texts, style === 'narrow' ? ' ' : ', ')),
    });
  }

  return {
    isPartial: !list,
    format: (duration: unknown) => joinParts(partition(duration, false)),
    formatToParts: (duration: unknown) => partition(duration, true),
    resolvedOptions: () =>
      describeSettings(resolved.locale, resolved.numberingSystem ?? plan.numberingSystem, plan.settings),
  };
}
