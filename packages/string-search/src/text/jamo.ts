/**
 * Hangul for `typeAhead`. A keyboard shows a consonant alone, then at the end of a syllable, and may then move it to
 * the start of the next. So text is read as basic jamo, which are the same in all those places.
 */
import { basicJamo } from '../../../../data/embedded/respellings.ts';
import type { Plan } from '../../../collator/src/comparing/plan.ts';
import { primaryOnly } from '../../../collator/src/data/weight-space.ts';
import type { Element } from '../../../collator/src/elements/elements.ts';
import { append } from '../../../core/src/es5/lists.ts';
import type { Dictionary } from '../../../core/src/es5/records.ts';
import { inPlaceOf, readRespellings, type Spelling } from './respelling.ts';

/** Text below this never makes the table be read. */
const FIRST_JAMO = 0x1100;

function addJamo(spelled: Element[], element: Element, primaries: readonly number[]): void {
  for (let index = 0; index < primaries.length; index++) {
    const weights = primaryOnly(primaries[index]);
    const { primary, tertiary, letterCase } = weights;
    // In the Korean order, an ideograph is its reading with an accent on the last jamo.
    const { secondary } = index === primaries.length - 1 ? element : weights;
    append(spelled, inPlaceOf(element, { primary, secondary, tertiary, letterCase }));
  }
}

/** `plan` is the one whose primary weights `spelling` gives. */
export function withBasicJamo(spelling: Spelling, plan: Plan): Spelling {
  let jamo: Dictionary<number[]> | undefined;
  return (text) => {
    const spelled: Element[] = [];
    for (const element of spelling(text)) {
      if (text.charCodeAt(element.start) >= FIRST_JAMO) jamo ??= readRespellings(plan, basicJamo, true);
      const primaries = jamo?.[element.primary];
      if (primaries) addJamo(spelled, element, primaries);
      else append(spelled, element);
    }
    return spelled;
  };
}
