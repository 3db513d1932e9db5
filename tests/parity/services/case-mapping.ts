import type { ParityService, Random } from '../service.ts';
import { toSource } from '../source-text.ts';

interface Case {
  readonly locale: string;
  readonly text: string;
}

const TAILORED_LOCALES = ['tr', 'az', 'lt', 'el'];

/** What the conditional mappings look for. */
const SPECIAL = [..."IiJjĮįÌĨİıΣσßaA .'αάηήΉιϊΐυῃᾴἠ𐐀\u0301\u0307\u0308\u0313\u0323\u0342\u0344\u0345", '\ud801'];

function generateCharacter(random: Random): string {
  if (random.chance(0.7)) return random.pick(SPECIAL);
  return String.fromCodePoint(random.integer(0, random.pick([0x58f, 0x2dff, 0x1ffff])));
}

const caseMapping: ParityService<Case> = {
  name: 'Case mapping',
  features: 'Collator',
  threshold: 99.5,
  generate: (random, locale) => ({
    locale: random.chance(0.5) ? random.pick(TAILORED_LOCALES) : locale,
    text: random.list(random.integer(1, 8), () => generateCharacter(random)).join(''),
  }),
  calls: ({ locale, text }) =>
    ['Lower', 'Upper'].map((to) => `${toSource(text)}.toLocale${to}Case(${toSource(locale)})`),
  explained: [],
  group: ({ locale }) => locale,
};

export default caseMapping;
