import type { ParityService } from '../service.ts';

interface Case {
  readonly locale: string;
  readonly options: object;
  readonly list: readonly string[];
}

/** With words on both sides of each Spanish and Hebrew rule. */
const ELEMENTS = 'pan;Isla;hilo;hielo;Hiato;ídolo;oro;HOJA;8;11;11 km;110;שלום;ׯ;中;😀;{0};{1}; ;$&'.split(';');

export default {
  name: 'ListFormat',
  threshold: 99.5,
  hasLocale: (locale) => new Intl.ListFormat(locale).resolvedOptions().locale === locale,
  generate: (random, locale) => ({
    locale,
    options: random.options({ type: ['conjunction', 'disjunction', 'unit'], style: ['long', 'short', 'narrow'] }, 0.8),
    list: random.list(random.integer(0, 6), () => (random.chance(0.0005) ? '' : random.pick(ELEMENTS))),
  }),
  run(realm, { locale, options, list }) {
    const format = new realm.Intl.ListFormat(locale, options);
    return [format.format(list), format.formatToParts(list), format.resolvedOptions()];
  },
  explained: [
    {
      kind: 'An empty element',
      why: 'The spec gives every element a part. V8 leaves out an empty one.',
      matches: ({ input, ours, native }) =>
        input.list.includes('') && (ours as string[])[0] === (native as string[])[0],
    },
  ],
} satisfies ParityService<Case>;
