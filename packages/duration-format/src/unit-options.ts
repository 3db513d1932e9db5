/** The style and display of each unit. */
import { append, map } from '../../core/src/es5/lists.ts';
import { getStringOption, invalidOption, type Options } from '../../core/src/es5/options.ts';
import type { DurationFormatDisplay, DurationFormatStyle } from './types.ts';
import { HOURS, SECONDS, UNITS } from './units.ts';

export type UnitStyle = 'long' | 'short' | 'narrow' | 'numeric' | '2-digit' | 'fractional';

/** https://tc39.es/ecma402/#sec-durationformat-unit-options-record */
export interface DurationUnitOptions {
  readonly style: UnitStyle;
  readonly display: DurationFormatDisplay;
}

export const STYLE_OPTIONS = map(UNITS, (unit) => `${unit}s`);
export const DISPLAY_OPTIONS = map(UNITS, (unit) => `${unit}sDisplay`);

const DATE_STYLES: readonly UnitStyle[] = ['long', 'short', 'narrow'];
const CLOCK_STYLES: readonly UnitStyle[] = ['long', 'short', 'narrow', 'numeric', '2-digit'];
const SUBSECOND_STYLES: readonly UnitStyle[] = ['long', 'short', 'narrow', 'numeric'];
const DISPLAYS: readonly DurationFormatDisplay[] = ['auto', 'always'];

export function isNumericStyle(style: UnitStyle | undefined): boolean {
  return style === 'numeric' || style === '2-digit' || style === 'fractional';
}

function stylesOf(unit: number): readonly UnitStyle[] {
  if (unit < HOURS) return DATE_STYLES;
  return unit <= SECONDS ? CLOCK_STYLES : SUBSECOND_STYLES;
}

function defaultStyle(unit: number, baseStyle: DurationFormatStyle, followsNumeric: boolean): UnitStyle {
  if (baseStyle === 'digital') return unit < HOURS ? 'short' : 'numeric';
  return followsNumeric ? 'numeric' : baseStyle;
}

/** https://tc39.es/ecma402/#sec-validatedurationunitstyle */
function validateDurationUnitStyle(unit: number, style: UnitStyle, display: string, followsNumeric: boolean): void {
  if (display === 'always' && style === 'fractional') {
    throw invalidOption(DISPLAY_OPTIONS[unit], display, '"auto" for a unit that is shown as a fraction');
  }
  if (followsNumeric && !isNumericStyle(style)) {
    throw invalidOption(STYLE_OPTIONS[unit], style, '"numeric" after a unit that is numeric');
  }
}

/** https://tc39.es/ecma402/#sec-getdurationunitoptions. As in V8, no locale has [[TwoDigitHours]]. */
function getDurationUnitOptions(
  unit: number,
  options: Options,
  baseStyle: DurationFormatStyle,
  followsNumeric: boolean,
): DurationUnitOptions {
  const chosen = getStringOption(options[STYLE_OPTIONS[unit]], STYLE_OPTIONS[unit], stylesOf(unit), undefined);
  let style = chosen ?? defaultStyle(unit, baseStyle, followsNumeric);
  if (style === 'numeric' && unit > SECONDS) style = 'fractional';
  const isAlwaysShown = style === 'numeric' || (chosen !== undefined && style !== 'fractional');
  const displayName = DISPLAY_OPTIONS[unit];
  const display = getStringOption(options[displayName], displayName, DISPLAYS, isAlwaysShown ? 'always' : 'auto');
  validateDurationUnitStyle(unit, style, display, followsNumeric);
  return { style: followsNumeric && unit <= SECONDS ? '2-digit' : style, display };
}

export function readUnitOptions(options: Options, baseStyle: DurationFormatStyle): DurationUnitOptions[] {
  const units: DurationUnitOptions[] = [];
  for (let unit = 0; unit < UNITS.length; unit++) {
    const followsNumeric = unit > HOURS && isNumericStyle(units[unit - 1].style);
    append(units, getDurationUnitOptions(unit, options, baseStyle, followsNumeric));
  }
  return units;
}
