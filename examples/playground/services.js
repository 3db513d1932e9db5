/**
 * The services. `options` lists the values of each option, or is empty where any text will do. `call` takes the typed
 * value and says what to do with an instance: `run` gives the result, `source` is the same as code, and `parts` takes
 * the result apart.
 */
import { amount, date, duration, list, number, oneOrRange, toSource } from './values.js';

const ANY_TEXT = [];
const FLAG = [true, false];
const WIDTHS = ['long', 'short', 'narrow'];
const DIGITS = ['numeric', '2-digit'];
const STYLES = ['full', 'long', 'medium', 'short'];
const HOUR_CYCLES = ['h11', 'h12', 'h23', 'h24'];
const NOTATIONS = ['standard', 'scientific', 'engineering', 'compact'];
const COUNTS = [0, 1, 2, 3, 4, 5, 6];

const supported = (key) => globalThis.intl402.supportedValuesOf(key);

function callMethod(method, args) {
  return {
    run: (instance) => instance[method](...args),
    source: (name) => `${name}.${method}(${args.map(toSource).join(', ')})`,
    parts: (instance) => instance[`${method}ToParts`]?.(...args),
  };
}

const formatOneOrRange = (args) => callMethod(args.length === 1 ? 'format' : 'formatRange', args);

function selectEach(counts) {
  return {
    run: (rules) => counts.map((count) => rules.select(count)).join(', '),
    source: (name) => `${toSource(counts)}.map((count) => ${name}.select(count)).join(', ')`,
    parts: (rules) => counts.map((count) => ({ type: rules.select(count), value: String(count) })),
  };
}

function sort(words) {
  return {
    run: (collator) => words.toSorted(collator.compare).join(', '),
    source: (name) => `${toSource(words)}.sort(${name}.compare).join(', ')`,
  };
}

function split(text) {
  return {
    run: (segmenter) => Array.from(segmenter.segment(text), ({ segment }) => segment).join('|'),
    source: (name) => `Array.from(${name}.segment(${toSource(text)}), ({ segment }) => segment).join('|')`,
    parts: (segmenter) =>
      Array.from(segmenter.segment(text), ({ segment, index, isWordLike }) => ({
        type: isWordLike ? `word at ${index}` : `at ${index}`,
        value: segment,
      })),
  };
}

function maximize(tag) {
  return {
    tag,
    run: (locale) => locale.maximize().toString(),
    source: (name) => `${name}.maximize().toString()`,
    parts: (locale) =>
      Object.entries({
        direction: locale.getTextInfo().direction,
        ...locale.getWeekInfo(),
        hourCycles: locale.getHourCycles(),
        calendars: locale.getCalendars(),
      }).map(([type, value]) => ({ type, value: String(value) })),
  };
}

export const SERVICES = {
  NumberFormat: {
    hint: 'a number, or a range such as 3 to 5',
    call: (text) => formatOneOrRange(oneOrRange(text, number)),
    options: {
      style: ['decimal', 'currency', 'percent', 'unit'],
      currency: ANY_TEXT,
      currencyDisplay: ['symbol', 'narrowSymbol', 'code', 'name'],
      currencySign: ['standard', 'accounting'],
      unit: ANY_TEXT,
      unitDisplay: WIDTHS,
      notation: NOTATIONS,
      compactDisplay: ['short', 'long'],
      signDisplay: ['auto', 'always', 'exceptZero', 'negative', 'never'],
      useGrouping: ['auto', 'always', 'min2', false],
      minimumFractionDigits: COUNTS,
      maximumFractionDigits: COUNTS,
      maximumSignificantDigits: COUNTS.slice(1),
      roundingMode: 'ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven'.split(' '),
      numberingSystem: supported('numberingSystem'),
    },
  },
  DateTimeFormat: {
    hint: 'an ISO date, or two with “to” between them',
    call: (text) => formatOneOrRange(oneOrRange(text, date)),
    options: {
      dateStyle: STYLES,
      timeStyle: STYLES,
      weekday: WIDTHS,
      era: WIDTHS,
      year: DIGITS,
      month: [...DIGITS, ...WIDTHS],
      day: DIGITS,
      dayPeriod: WIDTHS,
      hour: DIGITS,
      minute: DIGITS,
      second: DIGITS,
      fractionalSecondDigits: [1, 2, 3],
      timeZoneName: ['short', 'long', 'shortOffset', 'longOffset', 'shortGeneric', 'longGeneric'],
      hourCycle: HOUR_CYCLES,
      numberingSystem: supported('numberingSystem'),
    },
  },
  RelativeTimeFormat: {
    hint: 'a number and a unit',
    call: (text) => callMethod('format', amount(text)),
    options: { style: WIDTHS, numeric: ['always', 'auto'], numberingSystem: supported('numberingSystem') },
  },
  DurationFormat: {
    hint: 'numbers with units, between commas',
    call: (text) => callMethod('format', [duration(text)]),
    options: {
      style: [...WIDTHS, 'digital'],
      hours: [...WIDTHS, ...DIGITS],
      secondsDisplay: ['auto', 'always'],
      fractionalDigits: COUNTS,
      numberingSystem: supported('numberingSystem'),
    },
  },
  ListFormat: {
    hint: 'items between commas',
    call: (text) => callMethod('format', [list(text)]),
    options: { type: ['conjunction', 'disjunction', 'unit'], style: WIDTHS },
  },
  PluralRules: {
    hint: 'numbers between commas',
    call: (text) => selectEach(list(text).map(number)),
    options: { type: ['cardinal', 'ordinal'], notation: NOTATIONS, minimumFractionDigits: COUNTS },
  },
  DisplayNames: {
    hint: 'a code of the chosen type',
    call: (text) => callMethod('of', [text.trim()]),
    options: {
      type: ['language', 'region', 'script', 'currency', 'calendar', 'dateTimeField'],
      style: WIDTHS,
      languageDisplay: ['dialect', 'standard'],
      fallback: ['code', 'none'],
    },
  },
  Collator: {
    hint: 'words between commas',
    call: (text) => sort(list(text)),
    options: {
      sensitivity: ['base', 'accent', 'case', 'variant'],
      numeric: FLAG,
      caseFirst: ['upper', 'lower', 'false'],
      ignorePunctuation: FLAG,
      collation: ['compat', 'dict', 'emoji', 'eor', 'phonebk', 'pinyin', 'stroke', 'trad', 'unihan', 'zhuyin'],
    },
  },
  Segmenter: {
    hint: 'any text',
    call: split,
    options: { granularity: ['grapheme', 'word', 'sentence'] },
    needsNoLocaleData: true,
  },
  Locale: {
    hint: 'a language tag, or nothing for the chosen locale',
    call: (text) => maximize(text.trim()),
    options: { script: ANY_TEXT, region: ANY_TEXT, hourCycle: HOUR_CYCLES, firstDayOfWeek: [1, 2, 3, 4, 5, 6, 7] },
    needsNoLocaleData: true,
  },
};
