/** Calls with a few values for each argument. With the first value of all the others, each argument matters. */

export type Arguments = Record<string, unknown>;

export interface Family {
  readonly choices: Readonly<Record<string, readonly unknown[]>>;
  /** `locale` and `options` are code. The options are the arguments other than `locale` and `value`. */
  write(locale: string, options: string, value: string): string;
}

const NONE = undefined;

/** Best fit and lookup differ on es-GT. Some are loaded on the way, some never, and CLDR lacks one. */
const locale = ['es-GT', NONE, 'de', 'fr', 'sv', 'tlh', ['it', 'de']];
const localeMatcher = [NONE, 'lookup'];
const numberingSystem = [NONE, 'thai'];
const style = ['long', 'narrow'];
const timeZone = [NONE, 'UTC', 'Europe/Berlin', 'Asia/Tokyo'];
const AFTERNOON = 'new Date(Date.UTC(2024, 8, 5, 15, 4))';

function construct(service: string, use: string): Family['write'] {
  return (tag, options) => `((it) => [${use}, it.resolvedOptions()])(new Intl.${service}(${tag}, ${options}))`;
}

export const FAMILIES: Record<string, Family> = {
  numbers: {
    choices: {
      locale: [...locale, 'de-u-nu-thai'],
      localeMatcher,
      numberingSystem,
      style: ['currency', 'percent', 'unit'],
      currency: ['USD', 'JPY'],
      currencyDisplay: [NONE, 'name'],
      currencySign: [NONE, 'accounting'],
      unit: ['hour'],
      notation: [NONE, 'compact'],
      maximumFractionDigits: [NONE, 1, '1'],
      minimumSignificantDigits: [NONE, 9],
      roundingMode: [NONE, 'floor'],
      useGrouping: [NONE, false, 'false'],
      signDisplay: [NONE, 'never'],
    },
    write: construct('NumberFormat', 'it.format(-12345.678)'),
  },
  "a number's method": {
    choices: { locale, maximumFractionDigits: [NONE, 0] },
    write: (tag, options) => `(12345.5).toLocaleString(${tag}, ${options})`,
  },
  dates: {
    choices: {
      locale: [...locale, 'es-GT-u-hc-h23'],
      numberingSystem,
      calendar: [NONE, 'hebrew'],
      hour12: [NONE, true, false],
      hourCycle: [NONE, 'h23'],
      timeZone,
      month: ['short', 'numeric'],
      hour: ['numeric'],
      timeZoneName: [NONE, 'long', 'shortOffset'],
    },
    write: construct('DateTimeFormat', `it.format(${AFTERNOON}), it.formatRange(0, 36e5)`),
  },
  styles: {
    choices: {
      locale: ['de', 'de-u-hc-h12'],
      hourCycle: ['h12', NONE],
      dateStyle: ['full', 'short'],
      timeStyle: ['full', 'short'],
    },
    write: construct('DateTimeFormat', `it.format(${AFTERNOON})`),
  },
  "a date's methods": {
    choices: { locale, value: ['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString'], timeZone },
    write: (tag, options, method) => `${AFTERNOON}[${method}](${tag}, ${options})`,
  },
  collation: {
    choices: {
      locale: [...locale, 'de-u-co-phonebk'],
      localeMatcher,
      usage: [NONE, 'search'],
      collation: [NONE, 'trad'],
      numeric: [NONE, true],
      caseFirst: [NONE, 'upper'],
      sensitivity: [NONE, 'base'],
      ignorePunctuation: [NONE, true],
    },
    write: construct('Collator', "['cz', 'ch', 'a10', 'a9', 'a', 'A', 'ä', 'ad', '-b', 'z'].sort(it.compare)"),
  },
  "a string's methods": {
    choices: { locale: [...locale, 'tr'], sensitivity: [NONE, 'base'] },
    write: (tag, options) =>
      `['a', 'z'].map((text) => 'ä'.localeCompare(text, ${tag}, ${options})).concat('I'.toLocaleLowerCase(${tag}))`,
  },
  plurals: {
    choices: { locale: ['en', ...locale], type: [NONE, 'ordinal'], minimumFractionDigits: [NONE, 1] },
    write: construct('PluralRules', '[0, 1, 2].map((count) => it.select(count))'),
  },
  lists: {
    choices: { locale, type: [NONE, 'disjunction'], style },
    write: construct('ListFormat', "it.format(['a', 'b', 'c'])"),
  },
  'relative times': {
    choices: { locale, numberingSystem, style, numeric: [NONE, 'auto'] },
    write: construct('RelativeTimeFormat', "it.format(-1, 'day'), it.format(12345.5, 'hour')"),
  },
  names: {
    choices: {
      locale: ['en', 'fr'],
      type: ['language'],
      style: ['long', 'short'],
      languageDisplay: [NONE, 'standard'],
    },
    write: construct('DisplayNames', "it.of('en-GB')"),
  },
  durations: {
    choices: {
      locale,
      numberingSystem,
      style: [...style, 'digital'],
      seconds: [NONE, 'short'],
      daysDisplay: [NONE, 'always'],
    },
    write: construct('DurationFormat', 'it.format({ hours: 1234, seconds: 5 })'),
  },
  templates: {
    choices: {
      locale,
      timeZone,
      numberingSystem,
      calendar: [NONE, 'hebrew'],
      hourCycle: [NONE, 'h23'],
      value: ['{0:n} {1:datetime:medium}', '{0:.1n} {1:long}', '{0:plural one{a} other{#}}', '{0:currency:EUR}'],
    },
    write: (tag, options, template) => `forLocale(${tag}, ${options}).format(${template}, 12345.25, ${AFTERNOON})`,
  },
  searches: {
    choices: { locale: ['de', 'sv'], sensitivity: [NONE, 'variant'], numeric: [NONE, true], wholeWord: [NONE, true] },
    write: (tag, options) =>
      `['a', '1'].map((text) => new StringSearch(${tag}, ${options}).findAll('ä a ab 01', text))`,
  },
};

export function writeCall({ write }: Family, { locale: tag, value, ...options }: Arguments): string {
  const given = JSON.stringify(options);
  return write(String(JSON.stringify(tag)), given === '{}' ? 'undefined' : given, JSON.stringify(value));
}
