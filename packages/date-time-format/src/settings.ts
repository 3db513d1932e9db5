/** The components and styles, as options and as skeletons: https://tc39.es/ecma402/#table-datetimeformat-components */
import { indexOf } from '../../core/src/es5/lists.ts';
import { getNumberOption, getStringOption, type Options } from '../../core/src/es5/options.ts';
import { findField } from './patterns/pattern.ts';
import { HOUR_LETTERS } from './patterns/skeleton.ts';
import type { ZoneNameStyle } from './time-zones/names.ts';

export const STYLES = ['full', 'long', 'medium', 'short'] as const;
export const HOUR_CYCLES = ['h12', 'h23', 'h11', 'h24'] as const;
const MATCHERS = ['basic', 'best fit'] as const;

/** In the order of their widths in a pattern, from one letter for numbers and from three for text. */
const NUMBER_FORMS = ['numeric', '2-digit'] as const;
const TEXT_FORMS = ['short', 'long', 'narrow'] as const;
const MONTH_FORMS = ['numeric', '2-digit', 'short', 'long', 'narrow'] as const;

const ZONE_FORMS = ['short', 'long', 'shortOffset', 'longOffset', 'shortGeneric', 'longGeneric'] as const;
const ZONE_LETTERS = 'zOv';

export type Style = (typeof STYLES)[number];
export type HourCycle = (typeof HOUR_CYCLES)[number];
type NumberForm = (typeof NUMBER_FORMS)[number];
type TextForm = (typeof TEXT_FORMS)[number];

export interface Components {
  weekday?: TextForm | undefined;
  era?: TextForm | undefined;
  year?: NumberForm | undefined;
  month?: NumberForm | TextForm | undefined;
  day?: NumberForm | undefined;
  dayPeriod?: TextForm | undefined;
  hour?: NumberForm | undefined;
  minute?: NumberForm | undefined;
  second?: NumberForm | undefined;
  fractionalSecondDigits?: 1 | 2 | 3 | undefined;
  timeZoneName?: ZoneNameStyle | undefined;
}

export interface Settings {
  /** The components that were given, with "j" for the hour. */
  readonly skeleton: string;
  readonly dateStyle: Style | undefined;
  readonly timeStyle: Style | undefined;
}

export const NO_SETTINGS: Settings = { skeleton: '', dateStyle: undefined, timeStyle: undefined };

export function hourLetterOf(hourCycle: HourCycle): string {
  return HOUR_LETTERS.charAt(indexOf(HOUR_CYCLES, hourCycle));
}

/** The field for each form of each component. */
const FIELDS = {
  weekday: ['EEE', 'EEEE', 'EEEEE'],
  era: ['GGG', 'GGGG', 'GGGGG'],
  year: ['y', 'yy'],
  month: ['M', 'MM', 'MMM', 'MMMM', 'MMMMM'],
  day: ['d', 'dd'],
  dayPeriod: ['B', 'BBBB', 'BBBBB'],
  hour: ['j', 'jj'],
  minute: ['m', 'mm'],
  second: ['s', 'ss'],
  timeZoneName: ['z', 'zzzz', 'O', 'OOOO', 'v', 'vvvv'],
};

function getField(value: unknown, property: keyof typeof FIELDS, forms: readonly string[]): string {
  return value === undefined ? '' : FIELDS[property][indexOf(forms, getStringOption(value, property, forms, ''))];
}

function readSkeleton(options: Options): string {
  return (
    getField(options.weekday, 'weekday', TEXT_FORMS) +
    getField(options.era, 'era', TEXT_FORMS) +
    getField(options.year, 'year', NUMBER_FORMS) +
    getField(options.month, 'month', MONTH_FORMS) +
    getField(options.day, 'day', NUMBER_FORMS) +
    getField(options.dayPeriod, 'dayPeriod', TEXT_FORMS) +
    getField(options.hour, 'hour', NUMBER_FORMS) +
    getField(options.minute, 'minute', NUMBER_FORMS) +
    getField(options.second, 'second', NUMBER_FORMS) +
    'SSS'.slice(0, getNumberOption(options.fractionalSecondDigits, 'fractionalSecondDigits', 1, 3, 0)) +
    getField(options.timeZoneName, 'timeZoneName', ZONE_FORMS)
  );
}

/** The options that follow `timeZone`. */
export function readSettings(options: Options): Settings {
  const skeleton = readSkeleton(options);
  // Every set of components has a format of its own, so both matchers choose the same one.
  getStringOption(options.formatMatcher, 'formatMatcher', MATCHERS, undefined);
  const dateStyle = getStringOption(options.dateStyle, 'dateStyle', STYLES, undefined);
  const timeStyle = getStringOption(options.timeStyle, 'timeStyle', STYLES, undefined);
  if (skeleton !== '' && (dateStyle || timeStyle)) {
    throw new TypeError(
      `${dateStyle ? 'dateStyle' : 'timeStyle'} cannot be combined with components such as year, hour or ` +
        'timeZoneName. Give either styles or components',
    );
  }
  return { skeleton, dateStyle, timeStyle };
}

export function zoneFormOf(letter: string, width: number): ZoneNameStyle {
  return ZONE_FORMS[2 * ZONE_LETTERS.indexOf(letter) + (width < 4 ? 0 : 1)];
}

/** The components that a pattern shows. */
export function describePattern(pattern: string): Components {
  const widthOf = (letters: string): number => findField(pattern, letters).length;
  const numberForm = (width: number): NumberForm | undefined => (width ? NUMBER_FORMS[width === 2 ? 1 : 0] : undefined);
  const textForm = (width: number): TextForm | undefined =>
    width ? TEXT_FORMS[width > 3 ? (width - 3) % 3 : 0] : undefined;
  const month = widthOf('ML');
  const zone = findField(pattern, ZONE_LETTERS);
  return {
    weekday: textForm(widthOf('Ec')),
    era: textForm(widthOf('G')),
    year: numberForm(widthOf('yYrU')),
    month: month < 3 ? numberForm(month) : textForm(month),
    day: numberForm(widthOf('d')),
    dayPeriod: textForm(widthOf('bB')),
    hour: numberForm(widthOf(HOUR_LETTERS)),
    minute: numberForm(widthOf('m')),
    second: numberForm(widthOf('s')),
    fractionalSecondDigits: (widthOf('S') || undefined) as Components['fractionalSecondDigits'],
    timeZoneName: zone ? zoneFormOf(zone.charAt(0), zone.length) : undefined,
  };
}
