import { inputs, sentence } from '../inputs.ts';
import type { GrowthCase, Workload } from '../workload.ts';

export const workloads: Workload[] = [
  {
    name: 'search 50 words',
    prepare() {
      const search = new intl402.StringSearch('de');
      const texts = inputs((random) => sentence(random, 50));
      const patterns = texts.map((text) => text.slice(text.lastIndexOf(' ') + 1, -1).toUpperCase());
      return (index) => search.find(texts[index], patterns[index]);
    },
  },
];

export const growth: GrowthCase[] = [
  {
    name: 'search with a near miss at each place',
    size: 5000,
    prepare(size) {
      const search = new intl402.StringSearch('en');
      const [text, pattern] = ['a'.repeat(size), `${'a'.repeat(size / 10)}b`];
      return () => search.find(text, pattern);
    },
  },
  {
    name: 'asymmetric search of folded letters, with near misses',
    size: 2000,
    prepare(size) {
      const search = new intl402.StringSearch('de', { sensitivity: 'variant', asymmetric: true, foldLetters: true });
      const [text, pattern] = ['ä'.repeat(size), `${'ä'.repeat(size / 10)}à`];
      return () => search.findAll(text, pattern);
    },
  },
  {
    name: 'search ahead of typing, in a run of contractions',
    size: 5000,
    locales: ['da'],
    prepare(size) {
      const search = new intl402.StringSearch('da', { typeAhead: true });
      const [text, pattern] = ['å'.repeat(size), `${'å'.repeat(size / 10)}ba`];
      return () => search.findAll(text, pattern);
    },
  },
  {
    name: 'a cursor going back over overlapping matches',
    size: 2000,
    prepare(size) {
      const search = new intl402.StringSearch('en', { overlapping: true });
      const [text, pattern] = ['a'.repeat(size), 'a'.repeat(size / 10)];
      return () => {
        const cursor = search.cursor(text, pattern);
        let count = 0;
        while (cursor.previous()) count++;
        return count;
      };
    },
  },
];
