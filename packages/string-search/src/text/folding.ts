/** The option `foldLetters`: reading a text as the root collation spells its letters. */
import { latinBases } from '../../../../data/embedded/respellings.ts';
import type { Plan } from '../../../collator/src/comparing/plan.ts';
import type { Element } from '../../../collator/src/elements/elements.ts';
import { append } from '../../../core/src/es5/lists.ts';
import type { Dictionary } from '../../../core/src/es5/records.ts';
import { elementsOf, inPlaceOf, readRespellings, type Spelling } from './respelling.ts';

/** The accent that a letter such as "ı" is taken to have, where it must differ from its base. */
const STROKE = '\u0335';

/** No option changes the root's weights of Latin letters, so all searches share this. */
let rootBases: Dictionary<number[]> | undefined;

/**
 * Each of the locale's letters becomes its base letters, but keeps its range, so that no match ends inside it. The
 * accents that remain are those that the locale sees as accents. With `keepsAllAccents`, they are the root's.
 */
export function createFoldedSpelling(plan: Plan, rootPlan: Plan, keepsAllAccents: boolean): Spelling {
  const bases = (rootBases ??= readRespellings(rootPlan, latinBases, false));
  const [stroke] = elementsOf(rootPlan, STROKE);

  function addBases(folded: Element[], element: Element, text: string): void {
    for (const root of elementsOf(rootPlan, text)) {
      if (root.primary === 0 && !keepsAllAccents) continue;
      const primaries = bases[root.primary];
      for (const primary of primaries ?? [root.primary]) append(folded, inPlaceOf(element, root, primary));
      if (primaries && keepsAllAccents) append(folded, inPlaceOf(element, stroke));
    }
  }

  return (text) => {
    const folded: Element[] = [];
    // The elements of an expansion share their text, which is spelled once.
    let spelled = 0;
    for (const element of elementsOf(plan, text)) {
      if (element.primary === 0 && !keepsAllAccents) {
        append(folded, element);
      } else if (element.end > spelled) {
        addBases(folded, element, text.slice(spelled, element.end));
        spelled = element.end;
      }
    }
    return folded;
  };
}
