/** https://tc39.es/ecma402/#sec-Intl.DurationFormat.prototype.resolvedOptions */
import { defineValue } from '../../core/src/es5/records.ts';
import type { DurationSettings } from './plan.ts';
import { DISPLAY_OPTIONS, STYLE_OPTIONS } from './unit-options.ts';

export function describeSettings(locale: string, numberingSystem: string, settings: DurationSettings): object {
  const { style, units, fractionalDigits } = settings;
  const options = { locale, numberingSystem, style };
  for (let index = 0; index < units.length; index++) {
    const unit = units[index];
    defineValue(options, STYLE_OPTIONS[index], unit.style === 'fractional' ? 'numeric' : unit.style);
    defineValue(options, DISPLAY_OPTIONS[index], unit.display);
  }
  if (fractionalDigits !== undefined) defineValue(options, 'fractionalDigits', fractionalDigits);
  return options;
}
