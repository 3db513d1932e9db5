import { readMain } from '../../../scripts/lib/sources.ts';
import {
  defaultTypeOf,
  findSource,
  listOptInTypes,
  readRuleTexts,
} from '../../../scripts/slicers/collation/catalogue.ts';
import { DIFFERENCES, type Case, type Values } from '../differences/collator.ts';
import type { ParityService, Random } from '../service.ts';
import { construct, toArguments } from '../source-text.ts';

const OPTIONS = {
  usage: ['sort', 'search'],
  sensitivity: ['base', 'accent', 'case', 'variant'],
  numeric: [true, false],
  caseFirst: ['upper', 'lower', 'false'],
  ignorePunctuation: [true, false],
} as const;

const TYPES = listOptInTypes();
const COMMON = [
  ..."aAcChHlLoOzZ -_.'0129·éêÅåäöüßæøñı٣йЙ😀一あアー가각เก",
  ...'\u0301\u0306\u0308\u030a\u0323\u0334\u0f71\u0f72\u0fb2\u0000\u00ad\u200d\ufffe',
];

const ruleTexts = new Map<string, string[]>();

function tailoredTexts(locale: string, type: string): string[] {
  const key = `${findSource(locale, type)} ${type}`;
  if (!ruleTexts.has(key)) ruleTexts.set(key, readRuleTexts(locale, type));
  return ruleTexts.get(key)!;
}

function exemplars(locale: string): string[] {
  return [...readMain('misc', locale, 'characters').characters.exemplarCharacters.replace(/[[\]{} ]/g, '')];
}

function vary(random: Random, text: string): string {
  return random.pick([text, text, text, text.toUpperCase(), text.normalize('NFD'), [...text.normalize('NFD')][0]]);
}

/** Two words from a few pieces, the second mostly a variant of the first, so that every level gets to decide. */
function generateWords(random: Random, sources: string[][]): [string, string] {
  const anyCharacter = (): string => String.fromCodePoint(random.integer(0, random.pick([0x33ff, 0xffff, 0x33fff])));
  const pieces = random.list(4, () => (random.chance(0.1) ? anyCharacter() : random.pick(random.pick(sources))));
  const first = random.list(random.integer(1, 5), () => random.pick(pieces));
  const second = first.map((piece) => (random.chance(0.25) ? random.pick(['', ...pieces]) : piece));
  const spell = (word: string[]): string => word.map((piece) => piece && vary(random, piece)).join('');
  return [spell(first), spell(second)];
}

function generate(random: Random, tag: string, locale: string): Case {
  const types = TYPES.filter((type) => findSource(locale, type));
  const options: Intl.CollatorOptions = random.options({ ...OPTIONS, collation: types as never[] }, 0.3);
  const type = options.usage === 'search' ? 'search' : (options.collation ?? defaultTypeOf(locale));
  const sources = [COMMON, exemplars(locale), tailoredTexts(locale, type)].filter((texts) => texts.length > 0);
  const [x, y] = generateWords(random, sources);
  return { locale: tag, options, x, y };
}

const service: ParityService<Case, Values> = {
  name: 'Collator',
  slices: 'collator',
  threshold: 99.9,
  hasLocale: (locale) => Intl.Collator.supportedLocalesOf(locale).length > 0,
  generate,
  calls: ({ locale, options, x, y }) => [`${construct('Collator', locale, options)}.compare(${toArguments(x, y)})`],
  explained: DIFFERENCES,
};

export default service;
