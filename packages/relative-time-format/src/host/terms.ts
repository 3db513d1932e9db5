/** When the host may serve a RelativeTimeFormat. One that has none still has the numbers of a region, as in en-IN. */
import { registry } from '../../../core/src/data/registry.ts';
import type { HostService } from '../../../core/src/data/shared-types.ts';
import { toNumber, toString } from '../../../core/src/es5/conversions.ts';
import { append, join, map } from '../../../core/src/es5/lists.ts';
import { showsDigits } from '../../../core/src/host/host-options.ts';
import type { Terms } from '../../../core/src/host/terms.ts';
import { formatRelativeTimeToParts } from '../format.ts';
import type { RelativeTimeFormatSlots } from '../initialize.ts';
import type { RelativeTimeFormatPart } from '../types.ts';

/** This package's words around the host's numbers, if they are of one language. */
function assembleFormatter(numbers: HostService, { locale: ownLocale, plan }: RelativeTimeFormatSlots): HostService {
  const { locale, numberingSystem = plan.numberingSystem } = numbers.resolvedOptions();
  if (locale.split('-')[0] !== ownLocale.split('-')[0]) return undefined;

  function partition(argument: unknown, unitArgument: unknown, wantsParts: boolean): RelativeTimeFormatPart[] {
    const value = toNumber(argument);
    const parts: RelativeTimeFormatPart[] = [];
    let hasNumber = false;
    for (const part of formatRelativeTimeToParts(plan, value, toString(unitArgument))) {
      if (!('unit' in part)) append(parts, part);
      else if (!hasNumber) {
        hasNumber = true;
        const size = Math.abs(value);
        for (const each of wantsParts ? numbers.formatToParts(size) : [{ value: numbers.format(size) }]) {
          append(parts, { type: each.type, value: each.value, unit: part.unit });
        }
      }
    }
    return parts;
  }

  return {
    isPartial: true,
    format: (value: unknown, unit: unknown) =>
      join(
        map(partition(value, unit, false), (part) => part.value),
        '',
      ),
    formatToParts: (value: unknown, unit: unknown) => partition(value, unit, true),
    resolvedOptions: () => ({ locale, style: plan.style, numeric: plan.numeric, numberingSystem }),
  };
}

export const terms: Terms<RelativeTimeFormatSlots> = {
  restsOn: 'NumberFormat',
  borrow(Host, locale, options, own) {
    if (Host === registry.host.RelativeTimeFormat) return new Host(locale, options);
    const numbers = new Host(locale, { numberingSystem: options.numberingSystem });
    return showsDigits(locale, options, () => numbers.format(1)) && assembleFormatter(numbers, own);
  },
};
