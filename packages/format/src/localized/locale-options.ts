/** The options of `forLocale`, and how they join those of a field or a method. */
import { isObject } from '../../../core/src/es5/conversions.ts';
import { contains } from '../../../core/src/es5/lists.ts';
import { getStringOption, getTextOption } from '../../../core/src/es5/options.ts';
import { createDictionary, defineValue, withoutUndefined } from '../../../core/src/es5/records.ts';
import { getTypeOption } from '../../../core/src/locales/resolve-locale.ts';
import { quote, type Binding } from '../call.ts';
import type { ForLocaleOptions, LocaleOptions } from '../types.ts';

const NAMES = ['timeZone', 'calendar', 'numberingSystem', 'hourCycle'] as const;
const HOUR_CYCLES = ['h11', 'h12', 'h23', 'h24'] as const;
/** Parts of the names that other libraries give to escaping. */
const ESCAPING_WORDS = ['escap', 'html', 'sanit', 'encod'];

/** Other keys are let through, so that an object of settings can be passed as it is. */
export function isMeantToEscape(options: object, key: string): boolean {
  for (const word of ESCAPING_WORDS) {
    if (key.toLowerCase().indexOf(word) >= 0) return true;
  }
  return typeof (options as Record<string, unknown>)[key] === 'function';
}

/** "timezone" would leave every time in the wrong zone without a word. */
function refuseWrongCase(options: ForLocaleOptions): void {
  for (const key of Object.keys(options)) {
    for (const name of NAMES) {
      if (key.toLowerCase() === name.toLowerCase() && !contains(NAMES, key) && options[name] === undefined) {
        throw new TypeError(`Unknown option ${quote(key)}. Use ${name}`);
      }
    }
  }
}

/** Undefined where none is set. A zone is looked up when a date needs it, since its data may be loaded later. */
export function readLocaleOptions(options: ForLocaleOptions | undefined): LocaleOptions | undefined {
  if (options === undefined) return undefined;
  refuseWrongCase(options);
  const read = withoutUndefined({
    timeZone: getTextOption(options.timeZone),
    calendar: getTypeOption(options.calendar, 'calendar'),
    numberingSystem: getTypeOption(options.numberingSystem, 'numberingSystem'),
    hourCycle: getStringOption(options.hourCycle, 'hourCycle', HOUR_CYCLES, undefined),
  });
  return Object.keys(read).length > 0 ? Object.freeze(read) : undefined;
}

/** `options`, with those of `forLocale` for what it leaves out. Null is left for the service to refuse. */
export function withLocaleOptions<Options>({ options: defaults }: Binding, options: Options): Options {
  if (!defaults || options === null) return options;
  const merged = (isObject(options) ? Object.create(options) : createDictionary()) as LocaleOptions;
  for (const name of Object.keys(defaults) as (keyof LocaleOptions)[]) {
    if (merged[name] === undefined) defineValue(merged, name, defaults[name]);
  }
  return merged as Options;
}
