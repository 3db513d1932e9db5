/** Text that varies with the plural category. The encoder is scripts/slicers/number-format/forms.ts. */
import { append } from '../../core/src/es5/lists.ts';
import { OTHER } from '../../plural-rules/src/rules.ts';

export const FORM_SEPARATOR = '=';

/** Beside the plural categories, a compact pattern may have a form for exactly 1. */
export const EXACTLY_ONE = OTHER + 1;

/**
 * Decodes plural forms: the form of "other", then each form that differs from it, after the index of its
 * category. The result has a form for every category, and that of `EXACTLY_ONE` if there is one.
 */
export function decodeForms(encoded: string): string[] {
  const items = encoded.split(FORM_SEPARATOR);
  const other = items[0];
  const forms = [other, other, other, other, other, other];
  for (let index = 1; index < items.length; index++) {
    const category = Number(items[index].charAt(0));
    if (category === EXACTLY_ONE) append(forms, items[index].slice(1));
    else forms[category] = items[index].slice(1);
  }
  return forms;
}
