import { randomDigitOptions, randomNumber } from '../numbers.ts';
import type { ParityService } from '../service.ts';

interface Case {
  locale: string;
  options: Record<string, unknown>;
  method: 'select' | 'selectRange' | 'pluralCategories';
  values: number[];
}

const service: ParityService<Case> = {
  name: 'PluralRules',
  threshold: 99.5,
  hasLocale: (locale) => Intl.PluralRules.supportedLocalesOf(locale).length > 0,
  generate(random, locale) {
    const options = { ...randomDigitOptions(random), ...random.options({ type: ['cardinal', 'ordinal'] }) };
    const method = random.pick(['select', 'select', 'selectRange', 'pluralCategories'] as const);
    return {
      locale,
      options,
      method,
      values: random.list(method === 'selectRange' ? 2 : 1, () => randomNumber(random)),
    };
  },
  run(realm, { locale, options, method, values }) {
    const rules = new realm.Intl.PluralRules(locale, options);
    return method === 'pluralCategories' ? rules.resolvedOptions().pluralCategories : rules[method](...values);
  },
  group: ({ input }) => input.method,
  explained: [
    {
      kind: 'A range whose ends round alike',
      breaksSpec: true,
      why: 'The spec gives it the category of that one number.',
      matches: ({ input: { method, locale, options, values } }) =>
        method === 'selectRange' &&
        new Set(values.map((value) => Math.abs(value).toLocaleString(locale, options))).size === 1,
    },
    {
      kind: 'Plural forms past 15 digits',
      why: 'ICU picks the form from a double; here it follows the digits shown.',
      matches: ({ input: { options, values } }) =>
        values.some((value) => value.toLocaleString('en', options).replace(/\D/g, '').length > 15),
    },
    {
      kind: 'Compact notation in a regional or script locale',
      why: "V8 scales by the bare language's compact forms, unlike its NumberFormat.",
      matches: ({ input }) => input.options.notation === 'compact' && input.locale.includes('-'),
    },
  ],
};

export default service;
