/** The plural category of a number as its specifier shows it: in English, "1 star" but "1.0 stars". */
import { PluralRules } from '../../../plural-rules/src/index.ts';
import { checkLimit, fail, quote, type Call } from '../call.ts';
import { DIGITS, isOneOf, skip } from '../text.ts';
import { writeMagnitude, type Numeric } from '../values/numbers.ts';
import { parseSpecifier } from '../values/specifier.ts';
import { getField, type Field } from './compile-field.ts';
import { createFormatterCache } from './formatter-cache.ts';
import { construct, toOwnOptions } from './services.ts';

const MAX_DECIMALS = 100;

type Decimals = string | number | undefined;

/** A number or a decimal string, and how it is rounded. */
interface Shown {
  readonly digits: number | string;
  readonly least: Decimals;
  readonly most: Decimals;
  /** Undefined in standard notation. */
  readonly compactDisplay: string | undefined;
}

const pluralRules = /* @__PURE__ */ createFormatterCache<PluralRules>();

function rounded(digits: number | string, least?: Decimals, most = least, compactDisplay?: string): Shown {
  return { digits, least, most, compactDisplay };
}

/** The digits without their exponent, and the exponent. */
function splitExponent(digits: string): [string, number] {
  const end = digits.indexOf('e');
  return end < 0 ? [digits, 0] : [digits.slice(0, end), parseInt(digits.slice(end + 1), 10)];
}

/** Digits that are rounded already, such as "1.50" or "1.5e+03". */
function showAsTheyAre(digits: string): Shown {
  const [mantissa, exponent] = splitExponent(digits);
  const fractionStart = mantissa.indexOf('.') + 1;
  const written = fractionStart && skip(mantissa, fractionStart, DIGITS) - fractionStart;
  const decimals = Math.min(Math.max(written - exponent, 0), MAX_DECIMALS);
  return rounded(digits, decimals);
}

function showNumberField(value: number | string, { formatter, syntax }: Field & { kind: 'number' }): Shown {
  const { options } = syntax;
  if (options.notation === 'compact') {
    const display = `${options.compactDisplay ?? 'short'}`;
    return rounded(value, options.minimumFractionDigits, options.maximumFractionDigits, display);
  }
  const { minimumFractionDigits, maximumFractionDigits } = formatter.resolvedOptions();
  if (syntax.name !== 'percent') return rounded(value, minimumFractionDigits, maximumFractionDigits);
  // Moving the point is exact, where multiplying is not.
  const [mantissa, exponent] = splitExponent(`${value}`);
  return rounded(`${mantissa}e${exponent + 2}`, minimumFractionDigits, maximumFractionDigits);
}

function show(call: Call, count: Numeric, text: string): Shown {
  // A host's PluralRules takes no BigInt.
  const value = typeof count === 'number' ? count : `${count}`;
  if (text === '') return rounded(value);
  const specifier = parseSpecifier(text);
  if (!specifier) {
    const field = getField(call, text);
    if (field.kind === 'number') return showNumberField(value, field);
    if (field.kind === 'pattern') return showAsTheyAre(field.formatter.showDigits(count));
  } else if (specifier.type !== 's') {
    checkLimit(call, 'precision', +specifier.precisionDigits, MAX_DECIMALS);
    if (isOneOf('nboxX', specifier.type)) return rounded(value, specifier.precisionDigits || undefined);
    return showAsTheyAre(writeMagnitude(count, specifier));
  }
  return fail(SyntaxError, call, `A plural takes a number's specifier, not ${quote(text)}`);
}

function toRulesOptions(kind: string, { least, most, compactDisplay }: Shown): object {
  return toOwnOptions({
    type: kind === 'plural' ? 'cardinal' : kind,
    notation: compactDisplay && 'compact',
    compactDisplay,
    minimumFractionDigits: least,
    maximumFractionDigits: most,
  });
}

export function selectPlural(call: Call, count: Numeric, kind: string, specifier: string): string {
  const usual = specifier === '' && typeof count === 'number' && pluralRules.get(call.binding, kind);
  if (usual) return usual.select(count);
  const shown = show(call, count, specifier);
  const key = specifier ? `${kind} ${shown.least} ${shown.most} ${shown.compactDisplay}` : kind;
  return (
    pluralRules.get(call.binding, key) ??
    pluralRules.set(call.binding, key, construct(PluralRules, call.binding, toRulesOptions(kind, shown)))
  ).select(shown.digits);
}
