/** The entries that definitions lay over a locale's tables. */
import { REMOVED } from '../../core/src/data/tables.ts';
import { createDictionary, type Dictionary } from '../../core/src/es5/records.ts';
import { replaceAll } from '../../core/src/es5/replace-all.ts';

/** By section and key, as the values stand in a table. */
export type Overlay = Dictionary<Dictionary<string>>;

/** `lookUp` will give this very text, or with undefined nothing. */
export function put(overlay: Overlay, section: string, key: string, text: string | undefined): void {
  const isPlain = text !== undefined && text.indexOf('|') < 0 && text.indexOf(REMOVED) !== 0;
  (overlay[section] ||= createDictionary())[key] = isPlain
    ? text
    : REMOVED + (text ? replaceAll(JSON.stringify(text), '|', '\\u007c') : '');
}

export function encodeOverlay(overlay: Overlay): Dictionary<string> {
  const sections = createDictionary<string>();
  for (const section in overlay) {
    let table = '|';
    for (const key in overlay[section]) table += `${key}=${overlay[section][key]}|`;
    sections[section] = table;
  }
  return sections;
}
