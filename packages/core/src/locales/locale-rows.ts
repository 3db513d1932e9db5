/**
 * A row of the locale index: the locales of one language, by the rules that most of them follow. The encoder is
 * scripts/slicers/locale-index.ts, which lists the others apart.
 *
 * A row is groups, separated by ",". A group is regions of two letters each, then perhaps "." and a head.
 *
 * | Row              | Locales                                                                                   |
 * | ---------------- | ----------------------------------------------------------------------------------------- |
 * | `deat`           | de-AT, and de-DE as an alias of de: the first region is the default one                   |
 * | `es,armx.419`    | es-419, which is the parent of es-AR and es-MX                                            |
 * | `in.guru,pk.arab` | pa-Guru as an alias of pa, and pa-Arab under the root. pa-PK is an alias of pa-Arab-PK    |
 */
import { asciiUppercase } from '../es5/ascii.ts';
import type { Dictionary } from '../es5/records.ts';
import { getBaseName } from './language-tag.ts';

/** Adds the relation of each locale: "=" for an alias or else ":", then its parent. */
export function readRow(language: string, row: string, relations: Dictionary<string>): void {
  relations[language] = ':';
  let isFirst = true;
  for (const group of row.split(',')) {
    const sides = group.split('.');
    const regions = asciiUppercase(sides[0]);
    const head = sides.length > 1 ? sides[1] : '';
    const parent = head ? getBaseName(`${language}-${head}`) : language;
    const isScript = head.length === 4;
    if (head) relations[parent] = isScript ? (isFirst ? `=${language}` : ':') : `:${language}`;
    for (let index = 0; index < regions.length; index += 2) {
      const region = `-${regions.slice(index, index + 2)}`;
      const locale = (isScript ? parent : language) + region;
      relations[locale] = (index === 0 && (isScript || !head) ? '=' : ':') + parent;
      if (isScript && !relations[language + region]) relations[language + region] = `=${locale}`;
    }
    isFirst = false;
  }
}
