import { DIFFERENCES, type Case, type Values } from '../differences/list-format.ts';
import type { ParityService } from '../service.ts';
import { construct, toFormatCalls } from '../source-text.ts';

/** With words on both sides of each Spanish and Hebrew rule. */
const ELEMENTS = 'pan;Isla;hilo;hielo;Hiato;ídolo;oro;HOJA;8;11;11 km;110;שלום;ׯ;中;😀;{0};{1}; ;$&'.split(';');

export default {
  name: 'ListFormat',
  slices: 'list-format',
  threshold: 99.5,
  hasLocale: (locale) => new Intl.ListFormat(locale).resolvedOptions().locale === locale,
  generate: (random, locale) => ({
    locale,
    options: random.options({ type: ['conjunction', 'disjunction', 'unit'], style: ['long', 'short', 'narrow'] }, 0.8),
    list: random.list(random.integer(0, 6), () => (random.chance(0.0005) ? '' : random.pick(ELEMENTS))),
  }),
  calls: ({ locale, options, list }) => toFormatCalls(construct('ListFormat', locale, options), list),
  explained: DIFFERENCES,
} satisfies ParityService<Case, Values>;
