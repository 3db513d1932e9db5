/** The formatter of iOS, which cuts its text wherever a word ends and calls that parts, and resolves too little. */
import type { HostService } from '../../../core/src/data/shared-types.ts';
import { isAlphanumerics } from '../../../core/src/es5/ascii.ts';
import { append } from '../../../core/src/es5/lists.ts';
import { createDictionary, defineValue, type Dictionary } from '../../../core/src/es5/records.ts';
import { askOnce } from '../../../core/src/host/probe.ts';
import { getPlan, type Formatter } from '../plan.ts';
import { describePattern } from '../settings.ts';
import type { DateTimeFormatPart } from '../types.ts';
import { TIME_VALUE } from '../values/values.ts';

function givesWholeParts(Host: HostService): unknown {
  return askOnce('parts', () => {
    const parts = new Host('en', { timeZone: 'Asia/Tokyo', timeZoneName: 'long' }).formatToParts(0);
    return parts[parts.length - 1].value.indexOf(' ') > 0;
  });
}

/** The pieces are the parts if each field has one, and no word is left over. Otherwise this throws. */
function toParts(pieces: readonly DateTimeFormatPart[], own: Formatter): DateTimeFormatPart[] {
  const fields = describePattern(getPlan(own, TIME_VALUE)!.pattern) as Dictionary<unknown>;
  const found = createDictionary<boolean>();
  const parts: DateTimeFormatPart[] = [];
  let isRight = !fields.timeZoneName;
  for (const { type, value } of pieces) {
    const isLiteral = type === 'literal';
    isRight &&= isLiteral ? value.length === 1 && !isAlphanumerics(value, 1, 1) : !found[type];
    found[type] = true;
    const text = value === '\u202f' ? ' ' : value;
    if (isLiteral && parts[parts.length - 1]?.type === type) parts[parts.length - 1].value += text;
    else append(parts, { type, value: text });
  }
  for (const type of Object.keys(fields)) isRight &&= !fields[type] || !!found[type];
  if (!isRight) throw new TypeError();
  return parts;
}

/** `formatter` itself, unless its host is such a one. `printYear` prints 1970 in its locale. */
export function guardParts(
  Host: HostService,
  formatter: HostService,
  own: Formatter,
  printYear: () => string,
): HostService {
  if (formatter.formatRange) return formatter;
  return {
    format: (date: unknown) => formatter.format(date),
    formatToParts: (date: unknown) =>
      givesWholeParts(Host) ? formatter.formatToParts(date) : toParts(formatter.formatToParts(date), own),
    resolvedOptions(): object {
      const resolved = formatter.resolvedOptions();
      if (!resolved.numberingSystem && printYear().indexOf('1970') >= 0) {
        defineValue(resolved, 'calendar', resolved.calendar ?? 'gregory');
        defineValue(resolved, 'numberingSystem', 'latn');
      }
      return resolved;
    },
  };
}
