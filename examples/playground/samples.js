const START = Date.UTC(2026, 2, 14, 15, 9, 26);
const END = Date.UTC(2026, 2, 21);

const WORDS = ['Zoë', 'Århus', 'chata', 'Öl', 'hrad', 'apple'];

/** Each sample is run twice, with `intl` as this package's constructors and as the browser's. */
export const SAMPLES = [
  {
    service: 'NumberFormat',
    detail: 'currency',
    run: (intl, locale) => new intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' }).format(-1234567.891),
  },
  {
    service: 'NumberFormat',
    detail: 'compact, with a unit',
    run: (intl, locale) => {
      const options = { style: 'unit', unit: 'kilometer', unitDisplay: 'long', notation: 'compact' };
      return new intl.NumberFormat(locale, options).format(149600000);
    },
  },
  {
    service: 'DateTimeFormat',
    detail: 'full date, long time',
    run: (intl, locale, dates) =>
      new intl.DateTimeFormat(locale, { ...dates, dateStyle: 'full', timeStyle: 'long' }).format(START),
  },
  {
    service: 'DateTimeFormat',
    detail: 'range',
    run: (intl, locale, dates) =>
      new intl.DateTimeFormat(locale, { ...dates, dateStyle: 'long' }).formatRange(START, END),
  },
  {
    service: 'RelativeTimeFormat',
    detail: '−2 days',
    run: (intl, locale) => new intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(-2, 'day'),
  },
  {
    service: 'DurationFormat',
    detail: 'long',
    run: (intl, locale) => new intl.DurationFormat(locale, { style: 'long' }).format({ hours: 1, minutes: 46 }),
  },
  {
    service: 'ListFormat',
    detail: 'disjunction',
    run: (intl, locale) => new intl.ListFormat(locale, { type: 'disjunction' }).format(['Oslo', 'Lima', 'Accra']),
  },
  {
    service: 'PluralRules',
    detail: '0, 1, 2, 5, 1.5',
    run: (intl, locale) => [0, 1, 2, 5, 1.5].map((count) => new intl.PluralRules(locale).select(count)).join(', '),
  },
  {
    service: 'DisplayNames',
    detail: 'fr-CA',
    run: (intl, locale) => new intl.DisplayNames(locale, { type: 'language' }).of('fr-CA'),
  },
  {
    service: 'Collator',
    detail: 'sorted',
    run: (intl, locale) => WORDS.toSorted(new intl.Collator(locale).compare).join(', '),
  },
  {
    service: 'Segmenter',
    detail: 'words',
    run: (intl, locale) => {
      const segments = new intl.Segmenter(locale, { granularity: 'word' }).segment('It’s 3.14, isn’t it?');
      return [...segments].flatMap(({ segment, isWordLike }) => (isWordLike ? segment : [])).join(' | ');
    },
  },
  {
    service: 'Locale',
    detail: 'maximize',
    run: (intl, locale) => new intl.Locale(locale).maximize().toString(),
  },
];
