/** The constant specifiers of kept templates, which are parsed once. */
import type { Call } from '../call.ts';
import { isOneOf, padWithZeros } from '../text.ts';
import { pad, parseSpecifier, type Specifier } from './specifier.ts';
import { formatBySpecifier, formatItself, MAX_WIDTH } from './values.ts';

export type FormatValue = (call: Call, value: unknown) => string;

/** Below it, a double holds every half, and every engine writes a whole number in full. */
const MAX_SCALED = 1e14;
const SCALES = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

function groupThousands(integer: number): string {
  let grouped = '';
  let rest = integer;
  while (rest >= 1000) {
    const higher = Math.floor(rest / 1000);
    const group = rest - higher * 1000;
    grouped = (group < 10 ? ',00' : group < 100 ? ',0' : ',') + group + grouped;
    rest = higher;
  }
  return rest + grouped;
}

/** Whether it shows a number with a fixed count of decimals, and with nothing that only the general path does. */
function isFixed({
  type,
  precisionDigits: precision,
  isAlternate,
  minimumWidth: width,
  comma,
  align,
}: Specifier): boolean {
  if (isAlternate || width > MAX_WIDTH || (comma && align === '=')) return false;
  return isOneOf('f%', type) ? +precision < SCALES.length : !precision && (type === '' || type === 'd');
}

/**
 * The fast path, which rounds in floating point. Scaling can move a number onto a tie but never across one, so only
 * for a tie are the exact digits needed. It gives undefined for a number that it leaves to the general path.
 */
function compileFixed(specifier: Specifier): (value: number) => string | undefined {
  const { type, minimumWidth: width, fillText: fill, align, comma } = specifier;
  const places = isOneOf('f%', type) ? +(specifier.precisionDigits || 6) : 0;
  const scale = SCALES[places];
  const plus = specifier.sign === '-' ? '' : specifier.sign;
  const isPercent = type === '%';
  return (value) => {
    const scaled = (value < 0 ? -value : value) * (isPercent ? 100 : 1) * scale;
    const below = Math.floor(scaled);
    const excess = scaled - below;
    if (!(scaled < MAX_SCALED) || excess === 0.5 || (excess > 0 && type === '')) return undefined;
    const rounded = excess > 0.5 ? below + 1 : below;
    const integer = places > 0 ? Math.floor(rounded / scale) : rounded;
    let body = comma ? groupThousands(integer) : `${integer}`;
    if (places > 0) body += `.${padWithZeros(`${rounded - integer * scale}`, places)}`;
    if (isPercent) body += type;
    const head = value < 0 ? '-' : plus;
    return width > head.length + body.length ? pad(width, fill, align, head, body) : head + body;
  };
}

/** Gives what `formatValue` gives with `text`, which is not empty. */
export function compileSpecifier(text: string): FormatValue {
  const specifier = parseSpecifier(text);
  const formatFixed = specifier && isFixed(specifier) && compileFixed(specifier);
  return (call, value) =>
    (typeof value === 'number' ? formatFixed && formatFixed(value) : undefined) ||
    (formatItself(call, value, text) ?? formatBySpecifier(call, value, text, specifier));
}
