/** The option `foldLetters`: reading a text as the root collation spells its letters. */
import { createElementReader, readElement } from '../../collator/src/comparing/element-reader.ts';
import type { Plan } from '../../collator/src/comparing/plan.ts';
import { addElement, type Spelling } from './passage.ts';

/**
 * Each of the locale's letters becomes its base letters, but keeps its range, so that no match ends inside it. The
 * accents that remain are those that the locale sees as accents. With `keepsAllAccents`, they are the root's.
 */
export function createFoldedSpelling(rootPlan: Plan, keepsAllAccents: boolean): Spelling {
  return (passage, reader, element) => {
    if (element.primary === 0 && !keepsAllAccents) return addElement(passage, reader, element);
    // The elements of an expansion share their text, which is spelled once.
    const { ends } = passage;
    const start = Math.max(reader.clusterStart, ends.length > 0 ? ends[ends.length - 1] : 0);
    if (reader.end <= start) return;
    const rootReader = createElementReader(rootPlan, reader.text.slice(start, reader.end));
    for (let base = readElement(rootReader); base !== null; base = readElement(rootReader)) {
      if (base.primary !== 0 || keepsAllAccents) addElement(passage, reader, base);
    }
  };
}
