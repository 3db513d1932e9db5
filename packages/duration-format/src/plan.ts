/** What formatting needs: a list format, and a number format for each unit, compiled when the unit is first shown. */
import { getLocaleData, lookUp } from '../../core/src/data/locale-data.ts';
import { map } from '../../core/src/es5/lists.ts';
import { createDictionary } from '../../core/src/es5/records.ts';
import type { ResolvedLocale } from '../../core/src/locales/service.ts';
import { service as listFormatService } from '../../list-format/src/initialize.ts';
import { compileListPlan, type ListPlan } from '../../list-format/src/plan.ts';
import { initializeNumberFormat } from '../../number-format/src/initialize.ts';
import type { NumberPlan } from '../../number-format/src/plan.ts';
import type { DurationFormatStyle, DurationFormatUnit } from './types.ts';
import { isNumericStyle, type DurationUnitOptions } from './unit-options.ts';
import { NANOSECONDS, UNITS } from './units.ts';

export interface DurationSettings {
  readonly style: DurationFormatStyle;
  readonly units: readonly DurationUnitOptions[];
  readonly fractionalDigits: number | undefined;
}

export interface UnitPlan {
  readonly name: DurationFormatUnit;
  readonly options: DurationUnitOptions;
  readonly isNumeric: boolean;
  /** https://tc39.es/ecma402/#sec-nextunitfractional */
  readonly hasFraction: boolean;
  numberPlan: NumberPlan | undefined;
}

export interface DurationPlan {
  readonly settings: DurationSettings;
  readonly dataLocale: string;
  readonly numberingSystem: string;
  /** [[HourMinuteSeparator]] and [[MinuteSecondSeparator]], which are the same in every locale. */
  readonly timeSeparator: string;
  readonly listPlan: ListPlan;
  readonly units: readonly UnitPlan[];
}

/** Without negotiation: where ListFormat does not offer the locale, the root's commas serve, not another language. */
function compileUnitList(dataLocale: string, style: DurationFormatStyle): ListPlan {
  return compileListPlan(getLocaleData(listFormatService, dataLocale), 'unit', style === 'digital' ? 'short' : style);
}

export function compileDurationPlan({ data, values }: ResolvedLocale, settings: DurationSettings): DurationPlan {
  const numberingSystem = values.nu!;
  return {
    settings,
    dataLocale: data.id,
    numberingSystem,
    timeSeparator: lookUp(data, 'timeSeparators', numberingSystem) ?? lookUp(data, 'timeSeparators', 'latn')!,
    listPlan: compileUnitList(data.id, settings.style),
    units: map(settings.units, (options, unit) => ({
      name: UNITS[unit],
      options,
      isNumeric: isNumericStyle(options.style),
      hasFraction: unit < NANOSECONDS && settings.units[unit + 1].style === 'fractional',
      numberPlan: undefined,
    })),
  };
}

function compileNumberPlan(plan: DurationPlan, unit: UnitPlan): NumberPlan {
  const options = createDictionary<unknown>();
  options.numberingSystem = plan.numberingSystem;
  if (unit.isNumeric) {
    options.minimumIntegerDigits = unit.options.style === '2-digit' ? 2 : 1;
    options.useGrouping = false;
  } else {
    options.style = 'unit';
    options.unit = unit.name;
    options.unitDisplay = unit.options.style;
  }
  if (unit.hasFraction) {
    options.minimumFractionDigits = plan.settings.fractionalDigits ?? 0;
    options.maximumFractionDigits = plan.settings.fractionalDigits ?? 9;
    options.roundingMode = 'trunc';
  }
  return initializeNumberFormat(plan.dataLocale, options).plan;
}

export function getNumberPlan(plan: DurationPlan, unit: UnitPlan): NumberPlan {
  return (unit.numberPlan ??= compileNumberPlan(plan, unit));
}
