import { ACCENTED_LATIN, CYRILLIC, HAN, inputs, KANA, word } from '../inputs.ts';
import type { Call, GrowthCase, Workload } from '../workload.ts';

/** Each call sorts the words from another order. */
function sorting(letters: string, compare: (a: string, b: string) => number): Call {
  const words = inputs((random) => word(random, letters));
  return (index) => words.slice(index).concat(words.slice(0, index)).sort(compare)[index];
}

function sortingIn(script: string, locale: string, letters: string): Workload {
  return {
    name: `sort 256 ${script} words`,
    job: 'sorting',
    locales: [locale],
    prepare: () => sorting(letters, new Intl.Collator(locale).compare),
    prepareIcu4x({ Collator, Locale }) {
      const collator = new Collator(Locale.fromString(locale), {});
      return sorting(letters, (a, b) => collator.compare(a, b));
    },
  };
}

function comparingRuns(name: string, options: Intl.CollatorOptions, repeated: string): GrowthCase {
  return {
    name,
    size: 5000,
    prepare(size) {
      const { compare } = new Intl.Collator('en', options);
      // They differ in case at once, so no common prefix can be skipped, and only the end decides.
      const [first, second] = [`a${repeated.repeat(size)}1`, `A${repeated.repeat(size)}2`];
      return () => compare(first, second);
    },
  };
}

export const workloads: Workload[] = [
  { ...sortingIn('accented', 'de', ACCENTED_LATIN), isCharted: true },
  {
    name: 'sort 256 words with localeCompare',
    job: 'sorting',
    prepare: () => sorting(ACCENTED_LATIN, (a, b) => a.localeCompare(b, 'de')),
  },
  sortingIn('Russian', 'ru', CYRILLIC),
  sortingIn('Japanese', 'ja', KANA),
  sortingIn('Chinese', 'zh', HAN),
];

export const growth: GrowthCase[] = [
  comparingRuns('compare runs of unordered combining marks', {}, '\u0301\u0323'),
  comparingRuns('compare runs of digits as numbers', { numeric: true }, '7'),
];
