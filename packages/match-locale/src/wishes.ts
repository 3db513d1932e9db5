/** What a user asks for: tags, or an Accept-Language header (https://www.rfc-editor.org/rfc/rfc9110#name-accept-language). */
import { isObject } from '../../core/src/es5/conversions.ts';
import { append, map, sort } from '../../core/src/es5/lists.ts';

interface Wish {
  readonly name: string;
  readonly weight: number;
  readonly place: number;
}

/** What comes after this many characters, or entries of a list, is ignored. Browsers send less than a tenth. */
const MAX_LENGTH = 4096;

/** The text of a string or of an Intl.Locale, whichever implementation's. Otherwise "". */
export function textOf(locale: unknown): string {
  const text = isObject(locale) ? (locale as { baseName?: unknown }).baseName : locale;
  return typeof text === 'string' ? text : '';
}

/** NaN for a weight that is no number. `parts` are an entry's name, then its parameters. */
function readWeight(parts: readonly string[]): number {
  for (let index = 1; index < parts.length; index++) {
    const sides = parts[index].split('=');
    const key = sides[0].trim();
    if (sides.length > 1 && (key === 'q' || key === 'Q')) return Math.min(+sides[1], 1);
  }
  return 1;
}

/** The names in `items` from `start` on, not yet checked: the most wanted first, and none of weight 0. */
export function listWishes(items: ArrayLike<unknown>, start: number): string[] {
  const wishes: Wish[] = [];
  for (let index = start, room = MAX_LENGTH; index < items.length && room > 0; index++) {
    const text = textOf(items[index]);
    const entries = text.slice(0, room).split(',');
    // The start of an entry may be another tag.
    if (text.length > room) entries.length--;
    room -= text.length + 1;
    for (const entry of entries) {
      const parts = entry.split(';');
      const weight = readWeight(parts);
      if (weight > 0) append(wishes, { name: parts[0].trim(), weight, place: wishes.length });
    }
  }
  sort(wishes, (first, second) => second.weight - first.weight || first.place - second.place);
  return map(wishes, ({ name }) => name);
}
