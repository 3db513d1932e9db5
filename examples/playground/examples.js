/** The rows of the table. The first one of a service is also where its editor starts. */
export const EXAMPLES = [
  ['NumberFormat', 'currency', '-1234567.891', { style: 'currency', currency: 'EUR' }],
  [
    'NumberFormat',
    'compact, with a unit',
    '149600000',
    { style: 'unit', unit: 'kilometer', unitDisplay: 'long', notation: 'compact' },
  ],
  ['DateTimeFormat', 'full date, long time', '2026-03-14T15:09:26Z', { dateStyle: 'full', timeStyle: 'long' }],
  ['DateTimeFormat', 'range', '2026-03-14T15:09:26Z to 2026-03-21T12:00Z', { dateStyle: 'long' }],
  ['RelativeTimeFormat', '−2 days', '-2 days', { numeric: 'auto' }],
  ['DurationFormat', 'long', '1 hour, 46 minutes', { style: 'long' }],
  ['ListFormat', 'disjunction', 'Oslo, Lima, Accra', { type: 'disjunction' }],
  ['PluralRules', '0, 1, 2, 5, 1.5', '0, 1, 2, 5, 1.5', {}],
  ['DisplayNames', 'fr-CA', 'fr-CA', { type: 'language' }],
  ['Collator', 'sorted', 'Zoë, Århus, chata, Öl, hrad, apple', {}],
  ['Segmenter', 'words', 'It’s 3.14, isn’t it?', { granularity: 'word' }],
  ['Locale', 'maximize', '', {}],
].map(([service, detail, value, options]) => ({ service, detail, value, options }));

export const firstExampleOf = (service) => EXAMPLES.find((example) => example.service === service);
