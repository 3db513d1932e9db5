/** Compiles CLDR's plural rules to the tests of packages/plural-rules/src/rules.ts. */
import { compileConditions, parseCondition } from '../../../packages/define-locale/src/plural-syntax.ts';
import { CATEGORIES, type Rules } from '../../../packages/plural-rules/src/rules.ts';

/** `source` has the keys "pluralRule-count-one" and so on. */
export function compileRules(source: Record<string, string | undefined>): Rules {
  // The rules overlap for negative exponents alone. There the first by name wins, as in ICU.
  return compileConditions(
    CATEGORIES.toSorted().map((name) => [
      CATEGORIES.indexOf(name),
      parseCondition(source[`pluralRule-count-${name}`] ?? ''),
    ]),
  );
}
