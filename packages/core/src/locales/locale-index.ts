/** Which locales CLDR has, loaded or not, and how they are related. */
import { index } from '../../../../data/embedded/locale-index.ts';
import { createPackedLookup } from '../data/packed-tables.ts';
import { asciiLowercase } from '../es5/ascii.ts';
import { getBaseName } from './language-tag.ts';

const findRow = createPackedLookup(index);

export interface KnownLocale {
  /** The next locale up, or "" for the root. */
  readonly parent: string;
  /** Whether it has the very data of that parent, as en-US and zh-TW have. */
  readonly isAlias: boolean;
}

/** `tag` without its last subtag, or "". */
export function truncate(tag: string): string {
  return tag.slice(0, Math.max(tag.lastIndexOf('-'), 0));
}

/**
 * The index has a row for each language, listing its locales without the language: `,at,` is a locale,
 * `,de=,` an alias, and `,gt:es-419,` or `,tw=zh-hant-tw,` name a parent that truncation does not give.
 */
export function findKnownLocale(tag: string): KnownLocale | undefined {
  const hyphen = tag.indexOf('-');
  const row = findRow(hyphen < 0 ? tag : tag.slice(0, hyphen));
  if (row === undefined) return undefined;
  const entries = `,${row},`;
  const start = `,${hyphen < 0 ? '' : asciiLowercase(tag.slice(hyphen + 1))}`;
  for (const mark of [':', '=']) {
    const found = entries.indexOf(start + mark);
    if (found < 0) continue;
    const named = entries.slice(found + start.length + 1, entries.indexOf(',', found + 1));
    const parent = named && getBaseName(named);
    return mark === ':' ? { parent, isAlias: false } : { parent: parent || truncate(tag), isAlias: true };
  }
  return hyphen < 0 || entries.indexOf(`${start},`) >= 0 ? { parent: truncate(tag), isAlias: false } : undefined;
}

/** The longest prefix of `tag` that CLDR has, or "". */
export function nearestKnownLocale(tag: string): string {
  let prefix = tag;
  while (prefix && !findKnownLocale(prefix)) prefix = truncate(prefix);
  return prefix;
}

/** The locale whose slices hold the data of `tag`: "en" for en-US, and any other tag itself. */
export function withoutAlias(tag: string): string {
  const known = findKnownLocale(tag);
  return known?.isAlias ? withoutAlias(known.parent) : tag;
}
