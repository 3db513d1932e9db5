import { join } from './lists.ts';

/** String#replaceAll for a replacement that is taken literally. */
export function replaceAll(text: string, search: string, replacement: string): string {
  return text.indexOf(search) < 0 ? text : join(text.split(search), replacement);
}
