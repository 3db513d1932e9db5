/** The encoder for `decodeForms` in packages/number-format/src/plural-forms.ts. */
import { EXACTLY_ONE, FORM_SEPARATOR } from '../../../packages/number-format/src/plural-forms.ts';
import { CATEGORIES } from '../../../packages/plural-rules/src/rules.ts';

/** `formOf` gives the form for a CLDR count ("one", "other", "1"), if there is one. */
export function encodeForms(formOf: (count: string) => string | undefined): string | undefined {
  const other = formOf('other');
  if (other === undefined) return undefined;
  const items = [other];
  for (const [index, count] of [...CATEGORIES, '1'].entries()) {
    const form = formOf(count);
    if (form !== undefined && (form !== other || index === EXACTLY_ONE)) items.push(`${index}${form}`);
  }
  const clash = items.find((item) => item.includes(FORM_SEPARATOR));
  if (clash) throw new Error(`The plural form "${clash}" holds the separator of forms.`);
  return items.join(FORM_SEPARATOR);
}
