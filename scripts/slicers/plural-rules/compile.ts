/** Compiles CLDR's plural rules to the tests of packages/plural-rules/src/rules.ts. */
import { CATEGORIES, OPERANDS, OTHER, type Rules } from '../../../packages/plural-rules/src/rules.ts';

interface Relation {
  operand: number;
  modulus: number;
  isNegated: boolean;
  bounds: number[];
}

function parseRelation(text: string): Relation {
  const match = /^([a-z])(?: % (\d+))? (!?)= ([\d.,]+)$/.exec(text);
  // c is another name for e.
  const operand = match ? OPERANDS.indexOf(match[1].replace('c', 'e')) : -1;
  if (!match || operand < 0) throw new Error(`The plural rule "${text}" is new to this compiler.`);
  const bounds = match[4].split(',').flatMap((range) => {
    const [low, high = low] = range.split('..').map(Number);
    return [low, high];
  });
  return { operand, modulus: Number(match[2] ?? 0), isNegated: match[3] === '!', bounds };
}

/** `source` has the keys "pluralRule-count-one" and so on. */
export function compileRules(source: Record<string, string | undefined>): Rules {
  // The rules overlap for negative exponents alone. There the first by name wins, as in ICU.
  const alternatives = CATEGORIES.toSorted().flatMap((name) => {
    const category = CATEGORIES.indexOf(name);
    const condition = source[`pluralRule-count-${name}`]?.split('@')[0].trim();
    if (!condition) return [];
    return condition.split(' or ').map((text) => ({ category, relations: text.split(' and ').map(parseRelation) }));
  });
  const tests: number[][] = [];
  for (const [position, { category, relations }] of alternatives.entries()) {
    const end = tests.length + relations.length;
    const fail = position + 1 < alternatives.length ? end : ~OTHER;
    for (const { operand, modulus, isNegated, bounds } of relations) {
      const pass = tests.length + 1 < end ? tests.length + 1 : ~category;
      tests.push([operand, modulus, ...(isNegated ? [fail, pass] : [pass, fail]), ...bounds]);
    }
  }
  return tests;
}
