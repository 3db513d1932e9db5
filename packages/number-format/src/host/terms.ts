/** When the host's NumberFormat may serve. Phones resolve several options that they then ignore or get wrong. */
import type { HostService } from '../../../core/src/data/shared-types.ts';
import type { Options } from '../../../core/src/es5/options.ts';
import { changeOptions, resolvesOptions, ROUNDING_DEFAULTS, showsDigits } from '../../../core/src/host/host-options.ts';
import { askOnce } from '../../../core/src/host/probe.ts';
import type { Terms } from '../../../core/src/host/terms.ts';

/** For an option's value: a mark, and how often English shows it in 0, -0, 1500 and -1500 together. */
const EFFECTS: readonly (readonly [name: string, value: string, mark: string, count: number])[] = [
  ['style', 'unit', '1,500 hr', 2],
  ['notation', 'compact', 'K', 2],
  ['notation', 'scientific', 'E', 4],
  ['notation', 'engineering', 'E', 4],
  ['signDisplay', 'always', '+', 2],
  ['signDisplay', 'exceptZero', '+', 1],
  ['signDisplay', 'never', '-', 0],
  ['currencyDisplay', 'narrowSymbol', 'CA', 0],
  ['currencyDisplay', 'name', ' dollars', 4],
];

function showsEffect(Host: HostService, style: unknown, [name, value, mark, count]: (typeof EFFECTS)[number]): unknown {
  return askOnce(`${String(style)} ${value}`, () => {
    const { format } = new Host('en', changeOptions({ style, currency: 'CAD', unit: 'hour' }, { [name]: value }));
    return `${format(0)}${format(-0)}${format(1500)}${format(-1500)}`.split(mark).length === count + 1;
  });
}

/** Whether the host is shown to print these options as it should. */
export function printsOptions(Host: HostService, options: Options): boolean {
  for (const effect of EFFECTS) {
    const applies =
      options[effect[0]] === effect[1] && (effect[0] !== 'currencyDisplay' || options.style === 'currency');
    if (applies && !showsEffect(Host, options.style, effect)) return false;
  }
  return true;
}

/** Before 2023, hosts made a double of a string, and phones throw on a BigInt. A short one is exact as a double. */
function toExactValue(value: unknown): unknown {
  if (typeof value !== 'string' && typeof value !== 'bigint') return value;
  const text = String(value);
  if (text.length < 16 || String(+text) === text) return +text;
  if (value === text) throw new TypeError();
  return value;
}

/** Android gives a unit with its number as one literal. */
export function requireParts<Part extends { type: string }>(parts: Part[]): Part[] {
  if (parts.length === 1 && parts[0].type === 'literal') throw new TypeError();
  return parts;
}

/** A method throws where the host would be wrong. */
function guardOlderHost(formatter: HostService): HostService {
  return {
    format: (value: unknown) => formatter.format(toExactValue(value)),
    formatToParts: (value: unknown) => requireParts(formatter.formatToParts(toExactValue(value))),
    resolvedOptions: () => formatter.resolvedOptions(),
  };
}

export const terms: Terms = {
  borrow(Host, locale, options) {
    const formatter = printsOptions(Host, options) && new Host(locale, options);
    const isRight =
      formatter &&
      resolvesOptions(formatter, options, ROUNDING_DEFAULTS) &&
      // Before 2023, any string stood for true.
      (options.useGrouping !== 'min2' || formatter.resolvedOptions().useGrouping !== true) &&
      showsDigits(locale, options, () => formatter.format(111));
    return isRight && (formatter.formatRange ? formatter : guardOlderHost(formatter));
  },
};
