/** The tables of names, decoded on first use and shared between instances. */
import { readTable, type LocaleData } from '../../core/src/data/locale-data.ts';
import { registry } from '../../core/src/data/registry.ts';
import { createCache } from '../../core/src/es5/cache.ts';
import type { Dictionary } from '../../core/src/es5/records.ts';
import { decodeName } from './encoding.ts';
import type { DisplayNamesStyle, DisplayNamesType } from './types.ts';

/** Names by canonical code. */
export type Names = Readonly<Dictionary<string>>;

const tables = createCache<Names>(32, registry);

function overlay(names: Dictionary<string>, shorter: Names): void {
  for (const code of Object.keys(shorter)) names[code] = shorter[code];
}

function decodeNames(data: LocaleData, section: string, style: DisplayNamesStyle): Names {
  const names = readTable(data, section);
  if (style !== 'long') overlay(names, readTable(data, `${section}-short`));
  if (style === 'narrow') overlay(names, readTable(data, `${section}-narrow`));
  for (const code of Object.keys(names)) names[code] = decodeName(names[code]!);
  return names;
}

export function getNames(data: LocaleData, section: DisplayNamesType | 'variant', style: DisplayNamesStyle): Names {
  const key = `${data.id},${section},${style}`;
  return tables.get(key) ?? tables.set(key, decodeNames(data, section, style));
}
