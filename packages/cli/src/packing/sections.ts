/** The encoder for core/src/packs/decompress.ts. */
import type { Sections } from '../../../core/src/data/slice.ts';
import type { Model } from '../../../core/src/packs/decompress.ts';
import { createBitWriter, writeNumber } from './bit-writer.ts';
import { createCompressor } from './compress.ts';

/** A key that fewer of a section's tables have is cheaper to spell out in those than to skip in the others. */
const USUAL_SHARE = 0.15;

/** Long tables that fewer apps ask for than the other long ones beside them. */
const LAST_SECTIONS = new Set(['zoneCities', 'zoneCountries', 'currency', 'script', 'variant']);

export interface SectionsEncoder {
  readonly model: Model;
  /** Takes any of the sections that the encoder was made for. */
  readonly encode: (sections: Sections) => string;
}

/** Only tables can be compressed. */
export function areTables(sections: Sections): boolean {
  return Object.values(sections).every((text) => /^\|([^|=]*=[^|]*\|)+$/.test(text!));
}

function entriesOf(table: string): [key: string, value: string][] {
  const entries = table.slice(1, -1).split('|');
  return entries.map((entry) => [entry.slice(0, entry.indexOf('=')), entry.slice(entry.indexOf('=') + 1)]);
}

/** For each section, the place of each usual key. */
function findUsualKeys(all: readonly Sections[]): Map<string, Map<string, number>> {
  const counts = new Map<string, Map<string, number>>();
  for (const [name, table] of all.flatMap((sections) => Object.entries(sections))) {
    const ofSection = counts.get(name) ?? new Map<string, number>();
    counts.set(name, ofSection);
    for (const [key] of entriesOf(table!)) ofSection.set(key, (ofSection.get(key) ?? 0) + 1);
  }
  return new Map(
    Array.from(counts, ([name, ofSection]) => {
      const least = Math.max(2, USUAL_SHARE * Math.max(...ofSection.values()));
      const keys = [...ofSection.keys()].filter((key) => ofSection.get(key)! > least).sort();
      return [name, new Map(keys.map((key, place) => [key, place]))];
    }),
  );
}

function dropKeys(table: string, places: ReadonlyMap<string, number>): string {
  let next = 0;
  const items = entriesOf(table).map(([key, value]) => {
    const place = places.get(key) ?? -1;
    if (place < next || value === '' || value.startsWith('=')) return `=${key}=${value}`;
    const skips = '|'.repeat(place - next);
    next = place + 1;
    return skips + value;
  });
  return items.join('|');
}

/** `example` becomes the preamble. */
export function createSectionsEncoder(all: readonly Sections[], example: Sections): SectionsEncoder {
  const usualKeys = findUsualKeys([example, ...all]);
  const names = [...usualKeys.keys()];

  /** Short sections come first, so that a plain number or date does not wait for the names of currencies or zones. */
  function toParts(sections: Sections): { name: string; text: string }[] {
    const parts = Object.keys(sections).map((name) => ({
      name,
      text: dropKeys(sections[name]!, usualKeys.get(name)!),
    }));
    const rankOf = (name: string): number => Number(LAST_SECTIONS.has(name));
    return parts.sort((a, b) => rankOf(a.name) - rankOf(b.name) || a.text.length - b.text.length);
  }

  const textOf = (parts: readonly { text: string }[]): string => parts.map(({ text }) => text).join('');
  const preamble = textOf(toParts(example));
  const compress = createCompressor(preamble);
  return {
    model: { layouts: names.map((name) => [name, [...usualKeys.get(name)!.keys()].join('|')]), preamble },
    encode(sections) {
      const parts = toParts(sections);
      const writer = createBitWriter();
      writeNumber(writer, parts.length);
      parts.forEach(({ name, text }, index) => {
        writeNumber(writer, names.indexOf(name));
        writeNumber(writer, text.length ^ (parts[index - 1]?.text.length ?? 0));
      });
      compress(writer, textOf(parts));
      return writer.finish();
    },
  };
}
