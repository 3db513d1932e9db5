import { randomDigitOptions, randomNumber } from '../numbers.ts';
import { DIFFERENCES, type Case, type Values } from '../differences/plural-rules.ts';
import type { ParityService } from '../service.ts';
import { construct, toArguments } from '../source-text.ts';

const service: ParityService<Case, Values> = {
  name: 'PluralRules',
  slices: 'plural-rules',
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
  calls({ locale, options, method, values }) {
    const member =
      method === 'pluralCategories' ? `resolvedOptions().${method}` : `${method}(${toArguments(...values)})`;
    return [`${construct('PluralRules', locale, options)}.${member}`];
  },
  group: ({ method }) => method,
  explained: DIFFERENCES,
};

export default service;
