/** Values and digit options for the cases of NumberFormat and PluralRules. */
import type { Random } from './service.ts';

const EDGES = [0, -0, NaN, Infinity, 0.5, 999.9995, 1000, 999999, 1e6, 1e-7];
const MODES = ['ceil', 'floor', 'expand', 'trunc', 'halfCeil', 'halfFloor', 'halfExpand', 'halfTrunc', 'halfEven'];

/** Small counts, edge values, decimals with few digits, and doubles with all of them. */
export function randomNumber(random: Random): number {
  const scaled = random.fraction() * 10 ** random.integer(-3, 14);
  const kind = random.fraction();
  let absolute = scaled;
  if (kind < 0.2) absolute = random.integer(0, 120);
  else if (kind < 0.25) absolute = random.pick(EDGES);
  else if (kind < 0.65) absolute = Number(scaled.toPrecision(random.integer(1, 7)));
  return random.chance(0.2) ? -absolute : absolute;
}

export function randomDigitOptions(random: Random): Record<string, unknown> {
  const options: Record<string, unknown> = random.options(
    {
      notation: ['compact', 'compact', 'scientific', 'engineering'],
      minimumIntegerDigits: [1, 2, 5],
      minimumFractionDigits: [0, 1, 2],
      maximumFractionDigits: [2, 3, 6],
      minimumSignificantDigits: [1, 2, 3],
      maximumSignificantDigits: [3, 4, 9],
      roundingMode: MODES,
      roundingPriority: ['auto', 'morePrecision', 'lessPrecision'],
      trailingZeroDisplay: ['auto', 'stripIfInteger'],
    },
    0.2,
  );
  if (options.notation === 'compact') options.compactDisplay = random.pick(['short', 'long']);
  if (random.chance(0.05)) {
    options.roundingIncrement = random.pick([2, 5, 10, 25, 50, 250, 2000, 5000]);
    options.minimumFractionDigits = options.maximumFractionDigits = random.integer(0, 3);
  }
  return options;
}
